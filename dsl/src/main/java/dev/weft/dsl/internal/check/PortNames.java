package dev.weft.dsl.internal.check;

import dev.weft.dsl.internal.naming.Identifiers;
import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Origin;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Other names are mended quietly, but a user's scripts and pin files rely on those of ports and of the top entity. */
public final class PortNames {
    private PortNames() {}

    public static void check(Unit top) {
        require(
                top.name(),
                Identifiers.entityProblem(top.name()),
                "entity",
                "give another with entity(...)",
                top.origin());
        for (Unit unit : top.hierarchy()) {
            External external = unit.external();
            Function<String, @Nullable String> rule =
                    external == null ? Identifiers::problem : Identifiers::foreignProblem;
            if (external != null) {
                List<String> names = new ArrayList<>(List.of(unit.name(), external.library()));
                names.addAll(external.generics().keySet());
                names.forEach(name ->
                        require(name, rule.apply(name), "black box", "spell it as its VHDL does", unit.origin()));
            }
            Set<String> taken = new HashSet<>();
            for (Port port : unit.ports()) {
                String lower = port.name().toLowerCase(Locale.ROOT);
                String problem = rule.apply(port.name());
                if (problem == null && !(external != null && port.implicit()) && !taken.add(lower)) {
                    problem = "is used twice, and VHDL ignores case";
                } else if (problem == null && unit.ports() == top.ports() && lower.equalsIgnoreCase(top.name())) {
                    problem = "is the entity's own";
                }
                require(
                        port.name(),
                        problem,
                        "port",
                        "rename the field, or call named(...)",
                        port.net().origin());
            }
        }
    }

    private static void require(String name, @Nullable String problem, String what, String remedy, Origin origin) {
        if (problem != null) {
            throw Fault.at(origin, "the " + what + " name '" + name + "' " + problem + "; " + remedy);
        }
    }
}
