package dev.weft.constraints.internal.device;

import dev.weft.dsl.Design;
import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import dev.weft.dsl.internal.pass.Prune;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A quick estimate of a design's 4-input LUTs and flip-flops, by a rule of thumb for each operation. It is for ranking
 * the settings of one core; docs/sweeps.md sets it beside synthesis. Products are taken to be in multiplier blocks.
 */
public final class LogicEstimate {
    /** A LUT takes two or three gates of two inputs. */
    private static final double GATE = 0.4;
    /** For each bit of a primitive's word. */
    private static final Map<String, Integer> PRIMITIVE_LUTS = Map.of("SRL16E", 1, "RAM16X1D", 2, "RAM64X1S", 4);

    private double luts;
    private long flipFlops;

    private LogicEstimate() {}

    public static LogicEstimate of(Design design) {
        var estimate = new LogicEstimate();
        Prune.apply(Netlists.of(design), false).hierarchy().forEach(estimate::add);
        return estimate;
    }

    public long luts() {
        return Math.round(luts);
    }

    public long flipFlops() {
        return flipFlops;
    }

    private void add(Unit unit) {
        External external = unit.external();
        if (external != null) {
            int word = unit.ports().stream()
                    .filter(port -> external.perBit().contains(port.name()))
                    .mapToInt(port -> port.net().width())
                    .max()
                    .orElse(0);
            luts += word * PRIMITIVE_LUTS.getOrDefault(unit.name(), 0);
            return;
        }
        unit.nets().forEach(net -> luts += lutsOf(net));
        Statements.byTarget(unit.statements()).forEach(this::addStorage);
    }

    /** A wire, register or memory, with the multiplexer that its assignments make. */
    private void addStorage(Net target, List<Statement> statements) {
        Set<Net> values = new HashSet<>();
        Set<Net> conditions = new HashSet<>();
        Statements.forEach(statements, statement -> {
            if (statement instanceof Statement.Assign assign) {
                values.add(assign.value());
            } else if (statement instanceof Statement.If choice) {
                choice.arms().forEach(arm -> conditions.add(arm.condition()));
            }
        });
        long signals = values.stream().filter(value -> value.constant() == null).count();
        long constants = values.size() - signals;
        if (target.op() instanceof Op.Memory memory) {
            flipFlops += isBlock(target) ? 0 : (long) memory.depth() * target.width();
            luts += isBlock(target) ? 0 : memory.depth();
        } else if (target.op() instanceof Op.Register) {
            // A block RAM has its own output register. A flip-flop has an enable, and a reset for one constant.
            flipFlops += values.stream().anyMatch(LogicEstimate::readsBlock) ? 0 : target.width();
            luts += choice(signals, Math.max(0, constants - 1)) * target.width();
            luts += Math.max(0, conditions.size() - 2) * GATE;
        } else {
            luts += choice(signals, constants) * target.width();
        }
    }

    private static double lutsOf(Net net) {
        Op op = net.op();
        List<Net> operands = net.operands();
        long signals = operands.stream().filter(each -> each.constant() == null).count();
        int widest = operands.stream().mapToInt(Net::width).max().orElse(0);
        if (op == Op.Arithmetic.ADD || op == Op.Arithmetic.SUBTRACT) {
            return adder(net);
        } else if (op == Op.Arithmetic.NEGATE) {
            return net.width();
        } else if (op instanceof Op.Logic) {
            return op == Op.Logic.NOT || signals < 2 ? 0 : net.width() * GATE;
        } else if (op instanceof Op.Compare) {
            boolean equality = op == Op.Compare.EQUAL || op == Op.Compare.NOT_EQUAL;
            return signals == 2 ? widest * (equality ? 0.6 : 1) : (widest - 1) / 3.0;
        } else if (op instanceof Op.Shift) {
            return (double) net.width() * net.operand(1).width();
        } else if (op instanceof Op.Select) {
            var options = Set.copyOf(operands.subList(1, operands.size()));
            long variable =
                    options.stream().filter(each -> each.constant() == null).count();
            return choice(variable, options.size() - variable) * net.width();
        } else if (op instanceof Op.Read && !readsBlock(net)) {
            Net memory = net.operand(0);
            int depth = ((Op.Memory) memory.op()).depth();
            return net.width() * (memory.operands().isEmpty() ? Math.ceil(depth / 16.0) : choice(depth, 0));
        }
        return 0;
    }

    /** A LUT for each bit in which both operands can differ. A constant needs only the carry chain. */
    private static double adder(Net sum) {
        Net a = sum.operand(0);
        Net b = sum.operand(1);
        if (a.constant() != null || b.constant() != null) {
            return 1;
        }
        int low = Math.max(sum.op() == Op.Arithmetic.ADD ? lowZeros(a) : 0, lowZeros(b));
        int high = sum.width();
        for (Net operand : sum.op() == Op.Arithmetic.ADD ? List.of(a, b) : List.<Net>of()) {
            high = operand.type().signed() ? high : Math.min(high, operand.width());
        }
        return Math.max(0, Math.min(high, Math.max(a.width(), b.width())) - low);
    }

    private static int lowZeros(Net net) {
        return net.op() instanceof Op.Scale scale ? scale.bits() : 0;
    }

    /** LUTs for one bit of a multiplexer. Constants fold into them, or make a small table. */
    private static double choice(long signals, long constants) {
        if (signals + constants < 2) {
            return 0;
        }
        return signals == 0
                ? Math.min(1, constants / 4.0)
                : Math.max(0.7, (signals + Math.min(1, constants) / 2.0) * 0.55);
    }

    private static boolean readsBlock(Net net) {
        return net.op() instanceof Op.Read && isBlock(net.operand(0));
    }

    private static boolean isBlock(Net memory) {
        return ((Op.Memory) memory.op()).style() == Op.Memory.Style.BLOCK;
    }
}
