package dev.weft.dsl.internal.hdl;

import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Port;
import dev.weft.dsl.internal.netlist.Statement;
import dev.weft.dsl.internal.netlist.Statements;
import dev.weft.dsl.internal.netlist.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Decides which nets are signals. The rest are written where they are used, so that temporaries are few. */
final class Inlining {
    /** The most operators in one expression. */
    private static final int LARGEST = 8;

    private final Map<Net, Integer> uses = new HashMap<>();
    private final Map<Net, Integer> sizes = new HashMap<>();
    /** Nets that stand where a conditional value may: all of an assignment, or its final else. */
    private final Set<Net> heads = new HashSet<>();

    private final Set<Net> signals = new HashSet<>();
    /** Nets that depend on constants alone, and those of them that must be signals all the same. */
    private final Set<Net> fixed = new HashSet<>();

    private final Set<Net> driven = new HashSet<>();

    /** @param named the nets that must be signals, however they are used */
    Inlining(Unit unit, List<Net> nets, Predicate<Net> named) {
        nets.stream().filter(named).forEach(signals::add);
        Statements.forEach(unit.statements(), statement -> {
            Statements.reads(statement instanceof Statement.If ? List.of() : List.of(statement))
                    .forEach(this::use);
            if (statement instanceof Statement.If) {
                Statements.nets(statement).forEach(this::use);
            } else if (statement instanceof Statement.Assign assign) {
                heads.add(assign.value());
            }
        });
        unit.instances()
                .forEach(instance -> instance.unit().ports().stream()
                        .filter(Port::input)
                        .map(instance::connection)
                        .forEach(this::use));
        for (Net net : nets) {
            net.operands().forEach(this::use);
            if (net.op() instanceof Op.Select) {
                heads.add(lastResort(net));
            } else if (retypesChoice(net)) {
                heads.add(net.operand(0));
            }
        }
        nets.forEach(this::decide);
    }

    boolean isSignal(Net net) {
        return signals.contains(net);
    }

    /** Whether the net, if it has a name, is a constant: a number, or a ROM. */
    boolean isConstant(Net net) {
        return !net.declared() && net.operands().isEmpty() && !driven.contains(net);
    }

    int reads(Net net) {
        return uses.getOrDefault(net, 0);
    }

    /** The option of a multiplexer that follows its last else. */
    static Net lastResort(Net select) {
        return select.operand(
                select.operand(0).type().scalar() ? 1 : select.operands().size() - 1);
    }

    private static boolean retypesChoice(Net net) {
        return net.op() instanceof Op.Slice slice
                && slice.low() == 0
                && !net.type().scalar()
                && net.type().kind() == net.operand(0).type().kind()
                && net.operand(0).op() instanceof Op.Select;
    }

    private void use(Net net) {
        uses.merge(net, 1, Integer::sum);
    }

    /**
     * GHDL 2.0's synthesis extends a constant factor's sign to 32 bits and no further, and fails on wider factors. It
     * gets a signal right, and every tool then finds that the signal is constant.
     */
    private void guardFactors(Net product) {
        boolean signed =
                product.operands().stream().anyMatch(factor -> factor.type().signed());
        int width = product.operands().stream().mapToInt(Inlining::signedWidth).sum();
        for (Net factor : product.operands()) {
            boolean harmless = !factor.type().signed() && signedWidth(factor) <= Integer.SIZE && width <= Long.SIZE;
            if (signed && width > Integer.SIZE && fixed.contains(factor) && factor.width() > 0 && !harmless) {
                drive(factor);
            }
        }
    }

    /**
     * Nor can it compare two constants, and it loses the clock of a RAM that is only read at constant addresses. Signals
     * serve there too.
     */
    private void guardConstants(Net net) {
        if (net.op() == Op.Arithmetic.MULTIPLY) {
            guardFactors(net);
        } else if (net.op() instanceof Op.Compare && fixed.contains(net)) {
            net.operands().stream().filter(each -> each.width() > 0).findFirst().ifPresent(this::drive);
        } else if (net.op() instanceof Op.Read && net.operand(0).declared()) {
            Net address = net.operand(1);
            if (fixed.contains(address) && address.width() > 0) {
                drive(address);
            }
        }
    }

    private void drive(Net constant) {
        signals.add(constant);
        driven.add(constant);
    }

    private static int signedWidth(Net net) {
        return net.width() + (net.type().signed() ? 0 : 1);
    }

    private void decide(Net net) {
        if (!net.declared() && fixed.containsAll(net.operands())) {
            fixed.add(net);
        }
        guardConstants(net);
        if (net.op() instanceof Op.Slice slice && (slice.low() > 0 || net.type().scalar())) {
            // Only a name can be sliced.
            Net whole = net.operand(0);
            while (!isSignal(whole) && whole.op() instanceof Op.Slice) {
                whole = whole.operand(0);
            }
            if (whole.constant() == null) {
                signals.add(whole);
            }
        }
        int size = 1
                + net.operands().stream()
                        .mapToInt(operand -> isSignal(operand) ? 0 : sizes.getOrDefault(operand, 0))
                        .sum();
        sizes.put(net, net.constant() != null ? 0 : size);
        if (needsName(net, size)) {
            signals.add(net);
        }
    }

    private boolean needsName(Net net, int size) {
        boolean wiring = net.op() instanceof Op.Slice || net.op() instanceof Op.Scale;
        boolean shared = reads(net) > 1;
        if (net.constant() != null) {
            return net.name() != null && net.width() > 0 && !net.source().weak();
        } else if (net.op() instanceof Op.Read read && read.registered()) {
            return false;
        } else if (net.declared() || net.op() instanceof Op.Memory || size > LARGEST) {
            return true;
        } else if (net.name() != null && !(net.source().weak() && wiring)) {
            return true;
        } else if (net.op() instanceof Op.Select) {
            return shared || !heads.contains(net);
        } else if (retypesChoice(net) && !isSignal(net.operand(0))) {
            return true;
        }
        return shared && !(wiring ? onlyWiring(net.operand(0)) : net.type().scalar() && size == 1);
    }

    private boolean onlyWiring(Net net) {
        return isSignal(net)
                || ((net.op() instanceof Op.Slice || net.op() instanceof Op.Scale) && onlyWiring(net.operand(0)));
    }
}
