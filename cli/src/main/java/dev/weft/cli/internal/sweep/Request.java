package dev.weft.cli.internal.sweep;

import dev.weft.cli.internal.synth.Flow;
import dev.weft.dsl.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks to have measured. It is plain data, so that a cluster's task can be given the same.
 *
 * @param inputs files, or "testcard"
 * @param flow null for an estimate from the netlist
 * @param timeoutSeconds for each point
 * @param jars the user's own, which are loaded already
 */
public record Request(
        String block,
        List<String> assignments,
        Target target,
        List<String> inputs,
        @Nullable Flow flow,
        boolean accuracy,
        double timeoutSeconds,
        List<String> jars) {}
