package dev.weft.cli.internal.sweep;

import dev.weft.constraints.internal.Resources;
import dev.weft.dsl.internal.tool.Scratch;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Arrays;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps the JVM's optimising compiler away from each point's bytecode, and from all that elaborates and compiles it. A
 * sweep has no spare core for that work, and wins none of its time back. What runs in every cycle of every point, such
 * as the bench and the models, is still optimised.
 */
public final class HotSpot {
    private HotSpot() {}

    /** It lasts as long as the JVM, so it is for a process that does nothing but sweep. */
    public static void favourShortRuns() {
        try (var scratch = new Scratch()) {
            var file = Files.writeString(
                    scratch.path().resolve("directives"), Resources.text(HotSpot.class, "compiler-directives.json"));
            command("compilerDirectivesAdd", "\"" + file + "\"");
        } catch (IOException | JMException | JMRuntimeException anotherJvm) {
            // The results are the same without.
        }
    }

    /** What jcmd would do. A command that takes no arguments must be given no array either. */
    static String command(String name, String... arguments) throws JMException {
        int count = Math.min(1, arguments.length);
        return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        name,
                        Arrays.copyOf(new Object[] {arguments}, count),
                        Arrays.copyOf(new String[] {String[].class.getName()}, count)));
    }
}
