package dev.weft.dsl.internal.check;

import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Instance;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import dev.weft.dsl.internal.netlist.Walk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What depends on what within one cycle, through the whole hierarchy. Building it refuses any loop. */
public final class CombinationalGraph {
    private static final int NAMES_SHOWN = 8;

    private final Map<Net, Collection<Net>> inputs = new HashMap<>();
    private final Map<Net, List<Statement>> assignments = new LinkedHashMap<>();
    private final List<Net> order;

    public CombinationalGraph(Unit top) {
        List<Net> nets = new ArrayList<>();
        for (Unit unit : top.hierarchy()) {
            nets.addAll(unit.nets());
            assignments.putAll(Statements.byTarget(unit.statements()));
            unit.instances().forEach(this::link);
        }
        assignments.forEach((target, statements) -> {
            if (target.op() instanceof Op.Wire) {
                inputs.put(target, Statements.reads(statements));
            }
        });
        order = Walk.postOrder(nets, this::inputs, this::refuse);
    }

    /** Every net, after all that it depends on. */
    List<Net> order() {
        return order;
    }

    Map<Net, List<Statement>> assignments() {
        return assignments;
    }

    Collection<Net> inputs(Net net) {
        return net.declared() ? inputs.getOrDefault(net, List.of()) : net.operands();
    }

    private void link(Instance instance) {
        Unit unit = instance.unit();
        var driven = unit.ports().stream()
                .filter(port -> port.input() && !port.implicit())
                .map(Port::net)
                .toList();
        for (Port port : unit.ports()) {
            if (port.input()) {
                inputs.put(port.net(), List.of(instance.connection(port)));
            } else {
                inputs.put(instance.connection(port), List.of(port.net()));
                if (opaque(unit) && !clocked(unit)) {
                    inputs.put(port.net(), driven);
                }
            }
        }
    }

    /** A black box without a model. If it has a clock its outputs count as registered, and otherwise as logic. */
    static boolean opaque(Unit unit) {
        External external = unit.external();
        return external != null && !external.modelled();
    }

    static boolean clocked(Unit unit) {
        return unit.ports().stream().anyMatch(port -> port.net().type().equals(NetType.CLOCK) && !port.implicit());
    }

    private void refuse(List<Net> loop) {
        List<String> names = new ArrayList<>(loop.stream()
                .map(Net::name)
                .filter(Objects::nonNull)
                .distinct()
                .limit(NAMES_SHOWN)
                .toList());
        Collections.reverse(names);
        var origin = loop.stream()
                .map(assignments::get)
                .filter(Objects::nonNull)
                .map(own -> Drivers.first(own).origin())
                .findFirst();
        String path = names.isEmpty() ? "" : " through " + String.join(", ", names);
        throw Fault.at(
                origin.orElse(loop.get(0).origin()),
                "there is a combinational loop" + path
                        + "; break it with a register, or a stream's with a RegisterSlice");
    }
}
