package dev.weft.dsl.internal.naming;

import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the signals of one component: by {@code named}, then by field, then by local variable, then after a parent. */
public final class Names {
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=[a-z0-9])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private final Map<Label, String> fields;
    private final Map<CallSite.Line, TreeSet<Integer>> offsets = new HashMap<>();
    private final Set<Label> intermediate = new HashSet<>();

    public Names(Map<Label, String> fields) {
        this.fields = fields;
    }

    /** Takes note of a net. Noting them all first tells apart the calls that share a line. */
    public void note(Net net) {
        var label = Label.of(net);
        note(label);
        for (var operand : net.operands()) {
            // One call can make several nets, and a loop many; the variable ends up holding the last.
            if (!operand.declared() && Label.of(operand).site.calls().equals(label.site.calls())) {
                intermediate.add(Label.of(operand));
            }
        }
    }

    public void note(Label label) {
        for (Label part = label; part != null; part = part.parent()) {
            part.site
                    .calls()
                    .forEach(call -> offsets.computeIfAbsent(call.line(), line -> new TreeSet<>())
                            .add(call.offset()));
        }
    }

    public @Nullable String of(Label label) {
        return source(label).name();
    }

    /** A name that is only derived from another is weak. */
    public Source source(Label label) {
        String own = label.name() != null ? label.name() : fields.get(label);
        if (own == null && !intermediate.contains(label)) {
            own = local(label.site);
        }
        if (own == null && label.successor != null) {
            own = of(label.successor);
        }
        Label parent = label.parent();
        String stem = own == null && parent != null ? of(parent) : null;
        if (own == null && stem == null && label.fallback != null) {
            return new Source.Resolved(label.origin(), of(label.fallback), true, label.section(), label.remark());
        }
        boolean weak = stem != null && !label.suffix().isEmpty();
        return new Source.Resolved(
                label.origin(), stem == null ? own : join(stem, label.suffix()), weak, label.section(), label.remark());
    }

    /** Ports get their names this way, so that they do not change with the compiler's debug options. */
    public @Nullable String withoutLocals(Label label) {
        Label parent = label.parent();
        String stem = label.name() == null && parent != null ? withoutLocals(parent) : null;
        return stem != null ? join(stem, label.suffix()) : label.name() != null ? label.name() : fields.get(label);
    }

    private @Nullable String local(CallSite site) {
        for (var call : site.calls()) {
            var fates = LocalVariables.fates(call.line());
            var seen = offsets.getOrDefault(call.line(), new TreeSet<>());
            // Coverage agents move offsets but keep their order, so only the order is used.
            if (fates.size() != 1
                    && (fates.isEmpty() || fates.size() != seen.size() || !seen.contains(call.offset()))) {
                return null;
            }
            var fate = fates.get(
                    fates.size() == 1 ? 0 : seen.headSet(call.offset()).size());
            if (!fate.returned()) {
                String variable = fate.variable();
                return variable == null ? null : snakeCase(variable);
            }
        }
        return null;
    }

    public static String join(String stem, String suffix) {
        return stem.isEmpty() || suffix.isEmpty() ? stem + suffix : stem + "_" + suffix;
    }

    public static String snakeCase(String javaName) {
        return WORD_BREAK.matcher(javaName).replaceAll("_").toLowerCase(Locale.ROOT);
    }
}
