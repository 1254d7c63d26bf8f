package dev.weft.dsl.internal.check;

import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** No register, memory or output depends on another clock's signals, except through a synchronizer or a RAM. */
public final class ClockCrossings {
    /** A signal that changes with a top-level clock. An asynchronous input is its own clock. */
    private record Launch(Net clock, Net signal) {}

    private final CombinationalGraph graph;
    private final Map<Net, Launch> declared = new HashMap<>();
    /** At most two launches of different clocks for each net: one of any two is foreign to any reader. */
    private final Map<Net, List<Launch>> launches = new HashMap<>();

    private ClockCrossings(CombinationalGraph graph) {
        this.graph = graph;
    }

    public static void check(Unit top, CombinationalGraph graph) {
        if (top.ports().stream().filter(port -> port.clock() == null).count() > 1) {
            new ClockCrossings(graph).run(top);
        }
    }

    private void run(Unit top) {
        List<Port> sinks = new ArrayList<>();
        top.ports().forEach(port -> classify(port, port.input(), sinks));
        top.hierarchy().stream()
                .filter(unit -> CombinationalGraph.opaque(unit) && CombinationalGraph.clocked(unit))
                .flatMap(unit -> unit.ports().stream().filter(port -> !port.implicit() && port.clock() != null))
                .forEach(port -> classify(port, !port.input(), sinks));
        graph.order().forEach(net -> launches.put(net, launchesOf(net)));

        graph.assignments().forEach((target, statements) -> {
            boolean exempt = target.op() instanceof Op.Wire
                    || (target.op() instanceof Op.Register register && register.synchronizer());
            if (!exempt) {
                Statements.reads(statements).forEach(value -> require(target, target.operand(0), value));
            }
        });
        sinks.forEach(port -> require(port.net(), Objects.requireNonNull(port.clock()), port.net()));
    }

    private void classify(Port port, boolean launching, List<Port> sinks) {
        Net clock = port.clock();
        if (launching) {
            declared.put(port.net(), new Launch(clock == null ? port.net() : root(clock), port.net()));
        } else {
            sinks.add(port);
        }
    }

    private List<Launch> launchesOf(Net net) {
        Launch own = declared.get(net);
        if (own != null) {
            return List.of(own);
        } else if (net.op() instanceof Op.Register || (net.op() instanceof Op.Memory && net.declared())) {
            return List.of(new Launch(root(net.operand(0)), net));
        }
        // A registered read is how data crosses in a dual-clock RAM, so only its address counts.
        var inputs =
                net.op() instanceof Op.Read read && read.registered() ? List.of(net.operand(1)) : graph.inputs(net);
        List<Launch> found = new ArrayList<>(2);
        for (Net input : inputs) {
            for (Launch launch : launches.getOrDefault(input, List.of())) {
                if (found.isEmpty()
                        || (found.size() == 1 && !found.get(0).clock().equals(launch.clock()))) {
                    found.add(launch);
                }
            }
        }
        return found;
    }

    private void require(Net reader, Net clock, Net value) {
        Net own = root(clock);
        for (Launch launch : launches.getOrDefault(value, List.of())) {
            if (!launch.clock().equals(own)) {
                String from = launch.clock().equals(launch.signal())
                        ? ", which follows no clock"
                        : " of clock " + launch.clock();
                throw Fault.at(
                        reader.origin(),
                        reader + " of clock " + own + " depends on " + launch.signal() + from
                                + "; cross with synchronize(...) or a DualClockFifo");
            }
        }
    }

    private Net root(Net clock) {
        Net net = clock;
        while (!graph.inputs(net).isEmpty()) {
            if (graph.inputs(net).size() > 1) {
                throw Fault.at(
                        net.origin(),
                        "clock " + net + " is switched by logic; assign its domain once, outside any when(...)");
            }
            net = graph.inputs(net).iterator().next();
        }
        return net;
    }
}
