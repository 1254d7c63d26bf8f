package dev.weft.dsl.internal.pass;

import dev.weft.dsl.internal.netlist.Instance;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Source;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import dev.weft.dsl.internal.netlist.Walk;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Removes wires that are only other names for a value, signals of no width, and logic that nothing reads. */
public final class Simplify {
    private final Unit unit;
    private final Set<Net> ports = new HashSet<>();
    /** The value of each wire that has one unconditional assignment. */
    private final Map<Net, Net> aliases = new LinkedHashMap<>();

    /** The named value of each such output port. Logic reads that instead, so that the VHDL needs no shadow. */
    private final Map<Net, Net> outputs = new HashMap<>();

    private final Map<Net, Source> names = new HashMap<>();
    private final Map<Net, Net> replaced = new HashMap<>();

    private Simplify(Unit unit) {
        this.unit = unit;
        unit.ports().forEach(port -> ports.add(port.net()));
    }

    public static Unit apply(Unit top) {
        return Prune.apply(inline(top), true);
    }

    private static Unit inline(Unit unit) {
        var instances = unit.instances().stream()
                .map(each -> new Instance(each.name(), inline(each.unit()), each.connections(), each.origin()));
        return new Simplify(unit.withInstances(instances.toList())).run();
    }

    private Unit run() {
        var statements = decided(unit.statements());
        Statements.byTarget(statements).forEach((target, own) -> {
            if (target.op() instanceof Op.Wire && own.size() == 1 && own.get(0) instanceof Statement.Assign only) {
                Net value = only.value();
                if (!ports.contains(target)) {
                    aliases.put(target, value);
                } else if (value.name() != null && value.type().equals(target.type())) {
                    outputs.put(target, value);
                }
            }
        });
        List<Net> order = Walk.postOrder(
                unit.nets(), net -> aliases.containsKey(net) ? List.of(aliases.get(net)) : operands(net));
        passNamesOn(order);
        order.forEach(net -> replaced.put(net, rebuild(net)));
        var kept = Statements.filter(statements, statement -> {
            Net target = Statements.target(statement);
            return target == null || !(aliases.containsKey(target) || fixed(target));
        });
        var result = unit.map(kept, this::replacement);
        var wide =
                result.ports().stream().filter(port -> port.net().width() > 0).toList();
        return new Unit(
                result.name(),
                result.description(),
                wide,
                result.statements(),
                result.instances().stream().map(Simplify::withoutFixedPins).toList(),
                result.handshakes(),
                result.innerStreams(),
                result.external(),
                result.origin());
    }

    /** An output that can hold only one value has become that constant, and drives nothing. */
    private static Instance withoutFixedPins(Instance instance) {
        Map<String, Net> connections = new LinkedHashMap<>(instance.connections());
        instance.unit().ports().stream()
                .filter(port -> !port.input() && instance.connection(port).constant() != null)
                .forEach(port -> connections.remove(port.name()));
        return new Instance(instance.name(), instance.unit(), connections, instance.origin());
    }

    /** A value takes the name of a wire that vanishes, if that is better than its own. */
    private void passNamesOn(List<Net> order) {
        Map<Net, Net> ends = new HashMap<>();
        for (Net wire : order) {
            Net value = aliases.get(wire);
            if (value != null && value.type().equals(wire.type())) {
                Net end = ends.getOrDefault(value, value);
                ends.put(wire, end);
                if (!ports.contains(end) && end.constant() == null && rank(wire.source()) > rank(source(end))) {
                    names.put(end, wire.source());
                }
            }
        }
    }

    private static int rank(Source source) {
        return source.name() == null ? 0 : source.weak() ? 1 : 2;
    }

    private Source source(Net net) {
        return names.getOrDefault(net, net.source());
    }

    private List<Net> operands(Net net) {
        return net.operands().stream()
                .map(each -> outputs.getOrDefault(each, each))
                .toList();
    }

    private Net rebuild(Net net) {
        Net alias = aliases.get(net);
        if (fixed(net)) {
            return constant(net, net.type().min());
        } else if (alias == null) {
            var operands = operands(net).stream().map(this::replacement).toList();
            return new Net(
                    net.type(), net.op(), net.op() instanceof Op.Read ? addressed(operands) : operands, source(net));
        }
        Net value = replacement(alias);
        BigInteger constant = value.constant();
        if (value.type().equals(net.type())) {
            return value;
        }
        return constant != null
                ? constant(net, constant)
                : new Net(net.type(), new Op.Slice(0), List.of(value), source(net));
    }

    /** A read's memory and address. An address of no bits gets one, since a RAM's may have to be a signal. */
    private static List<Net> addressed(List<Net> operands) {
        Net memory = operands.get(0);
        Net address = operands.get(1);
        if (address.width() > 0 || !memory.declared() || ((Op.Memory) memory.op()).depth() == 1) {
            return operands;
        }
        var bit = NetType.number(BigInteger.ZERO, BigInteger.ONE, 0);
        return List.of(
                memory, new Net(bit, new Op.Constant(BigInteger.ZERO), List.of(), Source.of(address.origin(), null)));
    }

    /** Whether a wire, register or pin can hold only one value. A port stays a port for as long as it has bits. */
    private boolean fixed(Net net) {
        return net.declared() && net.type().min().equals(net.type().max()) && !(ports.contains(net) && net.width() > 0);
    }

    private static Net constant(Net net, BigInteger value) {
        return new Net(net.type(), new Op.Constant(value), List.of(), Source.of(net.origin(), null));
    }

    private Net replacement(Net net) {
        return Objects.requireNonNull(replaced.get(net));
    }

    /** Without the arms whose conditions are constant. */
    private static List<Statement> decided(List<Statement> block) {
        List<Statement> result = new ArrayList<>();
        for (var statement : block) {
            if (!(statement instanceof Statement.If choice)) {
                result.add(statement);
                continue;
            }
            List<Statement.Arm> arms = new ArrayList<>();
            List<Statement> otherwise = choice.otherwise();
            for (var arm : choice.arms()) {
                BigInteger constant = arm.condition().constant();
                if (constant == null) {
                    arms.add(new Statement.Arm(arm.condition(), decided(arm.body())));
                } else if (constant.signum() != 0) {
                    otherwise = arm.body();
                    break;
                }
            }
            result.addAll(arms.isEmpty() ? decided(otherwise) : List.of(new Statement.If(arms, decided(otherwise))));
        }
        return result;
    }
}
