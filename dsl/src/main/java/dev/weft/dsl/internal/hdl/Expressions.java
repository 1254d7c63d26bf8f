package dev.weft.dsl.internal.hdl;

import dev.weft.dsl.internal.hdl.tree.Expr;
import dev.weft.dsl.internal.hdl.tree.Operator;
import dev.weft.dsl.internal.hdl.tree.Shape;
import dev.weft.dsl.internal.hdl.tree.Shape.Form;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.NetType;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.range.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * Writes nets as expressions of whatever type is asked for. Sums are done at the width that their reader wants, so
 * {@code count + 1} needs no temporary. A signed number is never narrowed as one, since VHDL would keep its sign,
 * nor shifted right, and no operand is a plain number except on the right of an addition or a comparison.
 */
final class Expressions {
    /** A sum is widened by at most this, so that no adder is much longer than its result. */
    private static final int SLACK = 2;

    private final Signals signals;
    private final Enumerations enumerations;
    private boolean hasFlags;

    Expressions(Signals signals, Enumerations enumerations) {
        this.signals = signals;
        this.enumerations = enumerations;
    }

    boolean hasFlags() {
        return hasFlags;
    }

    /** The net's value, modulo the size of the shape. */
    Expr value(Net net, Shape shape) {
        if (signals.isSignal(net)) {
            return part(net, 0, shape);
        }
        return definition(net, shape);
    }

    /** As {@link #value}, from the net's operands even if it has a name. */
    Expr definition(Net net, Shape shape) {
        BigInteger constant = net.constant();
        Op op = net.op();
        if (constant != null) {
            return enumerations.has(net.type()) && shape.equals(Shape.of(net.type()))
                    ? enumerations.literal(net.type(), constant)
                    : shape.literal(constant);
        } else if (op instanceof Op.Slice slice) {
            return slice(net, slice.low(), shape);
        } else if (net.type().scalar()) {
            return fromLogic(logic(net), shape);
        } else if (op instanceof Op.Arithmetic arithmetic) {
            return arithmetic(net, arithmetic, shape);
        } else if (op instanceof Op.Scale scale) {
            var own = new Shape(
                    shape.form() == Form.VECTOR ? Form.numeric(net.type().signed()) : shape.form(), shape.width());
            return convert(
                    new Expr.Shift(true, value(net.operand(0), own), Expr.Whole.of(scale.bits())), own, false, shape);
        }
        var own = ownShape(net);
        return convert(vector(net, own), own, net.type().signed(), shape);
    }

    /** A Bool as a condition. */
    Expr condition(Net net) {
        return signals.isSignal(net) ? Expr.is(value(net, Shape.LOGIC), true) : test(net);
    }

    /** As {@link #condition}, from the net's operands even if it has a name. */
    Expr test(Net net) {
        BigInteger constant = net.constant();
        if (constant != null) {
            return new Expr.Truth(constant.signum() != 0);
        } else if (testsSign(net)) {
            return Expr.is(sign(net.operand(0)), net.op() == Op.Compare.LESS);
        } else if (testsOneBit(net)) {
            boolean one = (net.op() == Op.Compare.NOT_EQUAL)
                    == BigInteger.ZERO.equals(net.operand(1).constant());
            return Expr.is(value(net.operand(0), Shape.LOGIC), one);
        } else if (net.op() instanceof Op.Compare comparison) {
            return compare(comparison, net.operand(0), net.operand(1));
        } else if (net.op() == Op.Logic.NOT) {
            return negated(condition(net.operand(0)));
        } else if (net.op() instanceof Op.Logic logic) {
            return Expr.infix(condition(net.operand(0)), operator(logic), condition(net.operand(1)));
        }
        Expr bit = definition(net, Shape.LOGIC);
        return bit instanceof Expr.Literal level ? new Expr.Truth(level.bits().signum() != 0) : Expr.is(bit, true);
    }

    private static Expr negated(Expr condition) {
        if (!(condition instanceof Expr.Infix test) || !test.operator().compares()) {
            return new Expr.Not(condition);
        }
        return test.equals(Expr.is(test.left(), true))
                ? Expr.is(test.left(), false)
                : new Expr.Infix(test.operator().opposite().orElseThrow(), test.operands());
    }

    /** Whether a Bool's own expression holds a comparison, and so reads best as a condition. */
    boolean compares(Net net) {
        return (net.op() instanceof Op.Compare && !testsSign(net))
                || (net.op() instanceof Op.Logic
                        && net.operands().stream()
                                .anyMatch(operand -> !signals.isSignal(operand) && compares(operand)));
    }

    /** Whether a comparison is with 0 in such a way that the sign bit answers it. */
    private boolean testsSign(Net net) {
        if (net.op() != Op.Compare.LESS && net.op() != Op.Compare.GREATER_OR_EQUAL) {
            return false;
        }
        Net number = net.operand(0);
        return number.type().signed()
                && (signals.isSignal(number)
                        || (number.op() instanceof Op.Slice && signals.isSignal(number.operand(0))))
                && BigInteger.ZERO.equals(net.operand(1).constant());
    }

    /** Whether a comparison only asks if one bit of a signal is set, or if it is clear. */
    private boolean testsOneBit(Net net) {
        if (!(net.op() instanceof Op.Compare comparison)) {
            return false;
        }
        Net bit = net.operand(0);
        BigInteger constant = net.operand(1).constant();
        boolean equality = comparison == Op.Compare.EQUAL || comparison == Op.Compare.NOT_EQUAL;
        boolean decisive = BigInteger.ONE.equals(constant)
                ? equality || comparison == Op.Compare.GREATER_OR_EQUAL
                : equality && BigInteger.ZERO.equals(constant);
        return decisive
                && bit.type().kind() == NetType.Kind.NUMBER
                && bit.width() == 1
                && !bit.type().signed()
                && signals.isSignal(unsliced(bit));
    }

    private Expr sign(Net number) {
        return bits(number, number.width() - 1, 1, true, Shape.LOGIC);
    }

    Expr element(Net memory, Net address) {
        return new Expr.Word(signals.name(memory), whole(address), signals.shape(memory));
    }

    Expr indexIs(Net index, int value) {
        var shape = new Shape(Form.UNSIGNED, Math.max(1, index.width()));
        return Expr.infix(value(index, shape), Operator.EQUAL, new Expr.Whole(value, shape));
    }

    /** An address or a distance. */
    private Expr whole(Net net) {
        BigInteger constant = net.constant();
        return constant != null && signals.isConstant(net)
                ? Expr.Whole.of(constant.intValueExact())
                : value(net, new Shape(Form.UNSIGNED, net.width()));
    }

    private Expr logic(Net net) {
        if (net.op() instanceof Op.Logic logic && !compares(net)) {
            return bitwise(net, logic, Shape.LOGIC);
        } else if (testsSign(net)) {
            Expr sign = sign(net.operand(0));
            return net.op() == Op.Compare.LESS ? sign : inverted(sign);
        }
        hasFlags = true;
        return new Expr.Flag(test(net));
    }

    private Expr bitwise(Net net, Op.Logic logic, Shape shape) {
        Expr left = value(net.operand(0), shape);
        if (logic == Op.Logic.NOT) {
            return inverted(left);
        }
        Expr right = value(net.operand(1), shape);
        return logic == Op.Logic.XOR && right instanceof Expr.Not not
                ? Expr.infix(left, Operator.XNOR, not.operand())
                : Expr.infix(left, operator(logic), right);
    }

    private static Expr inverted(Expr bits) {
        return bits instanceof Expr.Not not ? not.operand() : new Expr.Not(bits);
    }

    private static Operator operator(Op.Logic logic) {
        return Operator.valueOf(logic.name());
    }

    private Shape ownShape(Net net) {
        boolean numeric = net.op() instanceof Op.Shift
                || (net.op() instanceof Op.Concat && net.operands().stream().anyMatch(this::isOfNumber));
        return numeric ? new Shape(Form.UNSIGNED, net.width()) : Shape.of(net.type());
    }

    /** Whether a net is a number, or several bits of one. */
    private boolean isOfNumber(Net net) {
        return net.type().kind() == NetType.Kind.NUMBER
                || (!net.type().scalar() && unsliced(net).type().kind() == NetType.Kind.NUMBER);
    }

    /** The signal or the expression of which a net is some bits. */
    private Net unsliced(Net net) {
        Net whole = net;
        while (!signals.isSignal(whole) && whole.op() instanceof Op.Slice) {
            whole = whole.operand(0);
        }
        return whole;
    }

    private Expr vector(Net net, Shape own) {
        if (net.op() instanceof Op.Logic logic) {
            return bitwise(net, logic, own);
        } else if (net.op() instanceof Op.Shift shift) {
            return new Expr.Shift(shift == Op.Shift.LEFT, value(net.operand(0), own), whole(net.operand(1)));
        } else if (net.op() instanceof Op.Read) {
            return element(net.operand(0), net.operand(1));
        }
        var wide = net.operands().stream().filter(part -> part.width() > 0).toList();
        if (wide.size() == 1) {
            return value(wide.get(0), own);
        }
        return new Expr.Concat(
                own.form(), wide.stream().map(part -> joined(part, own)).toList());
    }

    /** One part of a concatenation, which gives a pattern its form. */
    private Expr joined(Net part, Shape whole) {
        BigInteger constant = part.constant();
        if (part.type().scalar()) {
            return value(part, Shape.LOGIC);
        } else if (!signals.isSignal(part)
                && part.width() == 1
                && part.op() instanceof Op.Slice
                && part.operand(0).type().scalar()) {
            return value(part.operand(0), Shape.LOGIC);
        } else if (constant != null && part.type().kind() == NetType.Kind.BITS && !signals.isSignal(part)) {
            return new Expr.Digits(constant, part.width());
        }
        return value(part, whole.sized(part.width()));
    }

    private Expr arithmetic(Net net, Op.Arithmetic op, Shape shape) {
        boolean signed = op == Op.Arithmetic.NEGATE
                || net.operands().stream().anyMatch(operand -> operand.type().signed());
        var form = Form.numeric(signed);
        if (op == Op.Arithmetic.MULTIPLY) {
            Shape left = holding(net.operand(0), form);
            Shape right = holding(net.operand(1), form);
            Expr product = Expr.infix(value(net.operand(0), left), Operator.MULTIPLY, value(net.operand(1), right));
            return convert(product, new Shape(form, left.width() + right.width()), signed, shape);
        }
        var own = new Shape(form, shape.width() <= net.width() + SLACK ? shape.width() : net.width());
        if (op == Op.Arithmetic.NEGATE) {
            return convert(
                    new Expr.Negate(value(net.operand(0), own)), own, net.type().signed(), shape);
        }
        boolean swap = op == Op.Arithmetic.ADD && net.operand(0).constant() != null;
        Expr sum = Expr.infix(
                value(net.operand(swap ? 1 : 0), own),
                op == Op.Arithmetic.ADD ? Operator.ADD : Operator.SUBTRACT,
                rightOperand(net.operand(swap ? 0 : 1), own));
        return convert(sum, own, net.type().signed(), shape);
    }

    private Expr compare(Op.Compare comparison, Net left, Net right) {
        var operator = Operator.valueOf(comparison.name());
        if (left.type().kind() != NetType.Kind.NUMBER) {
            var shape = Shape.of(left.type());
            return Expr.infix(value(left, shape), operator, value(right, shape));
        }
        var form = Form.numeric(left.type().signed() || right.type().signed());
        Shape wider = new Shape(
                form, Math.max(holding(left, form).width(), holding(right, form).width()));
        return Expr.infix(value(left, wider), operator, rightOperand(right, wider));
    }

    /** The narrowest shape of that form that holds the net's value. */
    private static Shape holding(Net net, Form form) {
        return new Shape(
                form,
                Math.max(1, net.width() + (form == Form.SIGNED && !net.type().signed() ? 1 : 0)));
    }

    private Expr rightOperand(Net net, Shape shape) {
        BigInteger constant = net.constant();
        int room = Math.min(Integer.SIZE - 1, shape.width() - (shape.form() == Form.SIGNED ? 1 : 0));
        boolean plain =
                constant != null && !signals.isSignal(net) && constant.signum() >= 0 && constant.bitLength() <= room;
        return plain ? new Expr.Whole(Objects.requireNonNull(constant).intValueExact(), shape) : value(net, shape);
    }

    private Expr slice(Net net, int low, Shape shape) {
        Net operand = net.operand(0);
        boolean lossless = Interval.of(net.type()).contains(Interval.of(operand.type()));
        if (low == 0
                && shape.form() != Form.LOGIC
                && !net.type().scalar()
                && (lossless || shape.width() <= net.width())) {
            return value(operand, shape);
        }
        return bits(operand, low, net.width(), net.type().signed(), shape);
    }

    /** {@code count} bits of a net from {@code low} up, extended or cut to the shape. */
    private Expr bits(Net net, int low, int count, boolean signed, Shape shape) {
        if (shape.width() > count) {
            var own = new Shape(Form.numeric(signed), count);
            return convert(bits(net, low, count, signed, own), own, signed, shape);
        }
        BigInteger constant = net.constant();
        if (constant != null) {
            return shape.literal(constant.shiftRight(low));
        } else if (low >= net.width()) {
            return net.type().signed() ? bits(net, net.width() - 1, 1, true, shape) : shape.literal(BigInteger.ZERO);
        } else if (signals.isSignal(net)) {
            return part(net, low, shape);
        } else if (net.op() instanceof Op.Slice inner) {
            return bits(
                    net.operand(0),
                    low + inner.low(),
                    net.width() - low,
                    net.type().signed(),
                    shape);
        }
        return value(net, shape);
    }

    /** A signal's bits from {@code low} up. */
    private Expr part(Net net, int low, Shape shape) {
        Shape declared = signals.shape(net);
        var name = signals.named(net);
        if (declared.form() == Form.LOGIC) {
            return fromLogic(name, shape);
        } else if (shape.form() == Form.LOGIC) {
            return new Expr.Bit(name, low);
        }
        int count = Math.min(shape.width(), declared.width() - low);
        Expr bits = count == declared.width() ? name : new Expr.Part(name, low + count - 1, low);
        return convert(bits, declared.sized(count), net.type().signed() || declared.form() == Form.SIGNED, shape);
    }

    private static Expr fromLogic(Expr bit, Shape shape) {
        if (shape.form() == Form.LOGIC) {
            return bit;
        }
        return new Expr.Concat(
                shape.form(),
                shape.width() == 1 ? List.of(bit) : List.of(new Expr.Digits(BigInteger.ZERO, shape.width() - 1), bit));
    }

    /** From one shape to another; {@code signed} says how the value extends. */
    private static Expr convert(Expr value, Shape from, boolean signed, Shape to) {
        if (from.width() == to.width()) {
            return cast(value, from.form(), to.form());
        }
        Form via = Form.numeric(signed && to.width() > from.width());
        return cast(new Expr.Resize(cast(value, from.form(), via), to.width()), via, to.form());
    }

    private static Expr cast(Expr value, Form from, Form to) {
        if (from == to) {
            return value;
        }
        return new Expr.Cast(to, value instanceof Expr.Cast earlier ? earlier.operand() : value);
    }
}
