package dev.weft.dsl.internal.verilog;

import dev.weft.dsl.internal.hdl.tree.Declaration;
import dev.weft.dsl.internal.hdl.tree.Expr;
import dev.weft.dsl.internal.hdl.tree.Operator;
import dev.weft.dsl.internal.hdl.tree.Shape;
import dev.weft.dsl.internal.hdl.tree.Shape.Form;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spells out each extension and cut of an expression. Only a name can be sliced, so a few parts need wires. */
final class Operands {
    interface Wires {
        Expr.Name of(String role, Shape shape, Expr value);
    }

    private final Map<String, Integer> addressBits = new HashMap<>();
    private final Wires wires;

    Operands(List<Declaration.Memory> memories, Wires wires) {
        this.wires = wires;
        memories.forEach(memory -> addressBits.put(
                memory.name(), Expr.Whole.of(memory.length() - 1).shape().width()));
    }

    /** All of an assignment. Its target gives it a width, which a product and a carry can rely on. */
    Expr whole(Expr expr) {
        Expr value = uncast(expr);
        int width = expr.shape().width();
        if (value instanceof Expr.Resize resize
                && width < resize.operand().shape().width()) {
            value = low(resize.operand(), width);
        }
        Expr.Infix product = productIn(value);
        if (product != null) {
            return product(product, width);
        } else if (value instanceof Expr.Infix sum
                && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
            Expr left = withoutCarry(sum.left());
            Expr right = withoutCarry(sum.right());
            if (left instanceof Expr.Name
                    && right instanceof Expr.Name
                    && left.shape().form() == right.shape().form()) {
                return Expr.infix(left, sum.operator(), right);
            }
        }
        return exact(value);
    }

    private static Expr withoutCarry(Expr term) {
        return term instanceof Expr.Resize resize
                        && resize.width() == resize.operand().shape().width() + 1
                ? resize.operand()
                : term;
    }

    /** The same bits, from an expression whose own width is theirs. It may have any sign. */
    Expr exact(Expr expr) {
        Shape shape = expr.shape();
        if (expr instanceof Expr.Cast cast) {
            return exact(cast.operand());
        } else if (expr instanceof Expr.Flag flag) {
            return exact(flag.condition());
        } else if (expr instanceof Expr.Truth truth) {
            return Expr.level(truth.holds());
        } else if (productIn(expr) != null) {
            return wires.of("product", shape, whole(expr));
        } else if (expr instanceof Expr.Resize resize) {
            return resized(resize.operand(), resize.width());
        } else if (expr instanceof Expr.Word word) {
            return new Expr.Word(word.memory(), address(word), shape);
        } else if (expr instanceof Expr.Shift shift) {
            return shift(shift);
        } else if (expr instanceof Expr.Concat concat) {
            return joined(concat.parts().stream().map(this::exact).toList());
        } else if (expr instanceof Expr.Not not) {
            return inverted(exact(not.operand()));
        } else if (expr instanceof Expr.Negate negate) {
            return new Expr.Negate(exact(negate.operand()));
        } else if (expr instanceof Expr.Infix infix) {
            return infix.operator().compares()
                    ? comparison(infix)
                    : CarryIn.arranged(new Expr.Infix(
                            infix.operator(),
                            infix.operands().stream().map(this::exact).toList()));
        }
        BigInteger constant = constant(expr);
        return constant == null ? expr : shape.literal(constant);
    }

    private Expr comparison(Expr.Infix test) {
        boolean equality = test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL;
        Expr left = exact(test.left());
        Expr right = exact(test.right());
        if (!equality) {
            boolean signed = test.left().shape().signed();
            return Expr.infix(as(signed, left), test.operator(), as(signed, right));
        } else if (test.right().shape().scalar() && right instanceof Expr.Literal level) {
            return level.equals(Expr.level(test.operator() == Operator.EQUAL)) ? left : inverted(left);
        }
        return Expr.infix(left, test.operator(), right);
    }

    private Expr address(Expr.Word word) {
        return word.address() instanceof Expr.Whole
                ? word.address()
                : as(false, resized(word.address(), Objects.requireNonNull(addressBits.get(word.memory()))));
    }

    private Expr shift(Expr.Shift shift) {
        if (!(shift.distance() instanceof Expr.Whole distance)) {
            return new Expr.Shift(shift.left(), exact(shift.operand()), exact(shift.distance()));
        }
        int kept = shift.shape().width() - distance.value();
        if (kept <= 0) {
            return shift.shape().literal(BigInteger.ZERO);
        }
        return shift.left() && distance.value() > 0
                ? joined(List.of(resized(shift.operand(), kept), zeros(distance.value())))
                : new Expr.Shift(shift.left(), exact(shift.operand()), distance);
    }

    private Expr resized(Expr value, int width) {
        int more = width - value.shape().width();
        if (more <= 0) {
            return exact(low(value, width));
        }
        Expr bits = exact(value);
        if (!value.shape().signed()) {
            return joined(List.of(zeros(more), bits));
        } else if (bits instanceof Expr.Literal literal) {
            return value.shape()
                    .sized(width)
                    .literal(value.shape().literal(literal.bits()).value());
        }
        Expr whole = topBit(bits) == null ? wires.of("part", value.shape(), whole(value)) : bits;
        List<Expr> parts = new ArrayList<>(Collections.nCopies(more, Objects.requireNonNull(topBit(whole))));
        parts.add(whole);
        return joined(parts);
    }

    private static @Nullable Expr topBit(Expr bits) {
        int width = bits.shape().width();
        if (width == 1) {
            return bits;
        } else if (bits instanceof Expr.Name name) {
            return new Expr.Bit(name, width - 1);
        } else if (bits instanceof Expr.Part part) {
            return new Expr.Bit(part.vector(), part.high());
        } else if (bits instanceof Expr.Literal literal) {
            return Expr.level(literal.bits().testBit(width - 1));
        }
        return bits instanceof Expr.Concat concat ? topBit(concat.parts().get(0)) : null;
    }

    /** The low bits, not yet {@link #exact}. Those of most operations come from the low bits of their operands. */
    private Expr low(Expr expr, int width) {
        Expr value = uncast(expr);
        BigInteger constant = constant(value);
        if (value.shape().width() == width) {
            return value;
        } else if (constant != null) {
            return value.shape().sized(width).literal(constant);
        } else if (value instanceof Expr.Name name) {
            return new Expr.Part(name, width - 1, 0);
        } else if (value instanceof Expr.Part part) {
            return new Expr.Part(part.vector(), part.low() + width - 1, part.low());
        } else if (value instanceof Expr.Resize resize) {
            return width <= resize.operand().shape().width()
                    ? low(resize.operand(), width)
                    : new Expr.Resize(resize.operand(), width);
        } else if (value instanceof Expr.Not not) {
            return new Expr.Not(low(not.operand(), width));
        } else if (value instanceof Expr.Negate negate) {
            return new Expr.Negate(low(negate.operand(), width));
        } else if (value instanceof Expr.Shift shift && shift.left()) {
            return new Expr.Shift(true, low(shift.operand(), width), shift.distance());
        } else if (value instanceof Expr.Concat concat) {
            return lowParts(concat.parts(), width);
        } else if (value instanceof Expr.Infix infix) {
            return infix.operator() == Operator.MULTIPLY
                    ? new Expr.Resize(infix, width)
                    : new Expr.Infix(
                            infix.operator(),
                            infix.operands().stream()
                                    .map(each -> low(each, width))
                                    .toList());
        }
        return low(wires.of("part", value.shape(), exact(value)), width);
    }

    private Expr lowParts(List<Expr> parts, int width) {
        Deque<Expr> kept = new ArrayDeque<>();
        for (int i = parts.size() - 1, left = width; left > 0; i--) {
            int taken = Math.min(left, parts.get(i).shape().width());
            kept.addFirst(low(parts.get(i), taken));
            left -= taken;
        }
        return new Expr.Concat(Form.VECTOR, List.copyOf(kept));
    }

    /** The product that an expression is, at any width; null if it is none. */
    private static Expr.@Nullable Infix productIn(Expr expr) {
        Expr value = expr instanceof Expr.Resize resize ? resize.operand() : expr;
        return value instanceof Expr.Infix infix && infix.operator() == Operator.MULTIPLY ? infix : null;
    }

    /** The factors stay narrow, so that every tool sees which multiplier they need. */
    private Expr product(Expr.Infix product, int width) {
        return Expr.infix(factor(product.left(), width), Operator.MULTIPLY, factor(product.right(), width));
    }

    private Expr factor(Expr factor, int width) {
        boolean signed = factor.shape().signed();
        Expr bits = as(signed, resized(factor, Math.min(width, factor.shape().width())));
        if (bits instanceof Expr.Literal literal && literal.value().signum() < 0) {
            // Its minus is an operator, which works at the product's width.
            return literal.shape().sized(width).literal(literal.value());
        }
        // A cast keeps the product's width from reaching into an operation.
        return ExprPrinter.isOperation(bits) ? new Expr.Cast(Form.numeric(signed), bits) : bits;
    }

    private static Expr as(boolean signed, Expr bits) {
        if (readsAsSigned(bits) == signed) {
            return bits;
        }
        var form = Form.numeric(signed);
        return bits instanceof Expr.Literal literal
                ? literal.shape().as(form).literal(literal.bits())
                : new Expr.Cast(form, bits);
    }

    private static boolean readsAsSigned(Expr bits) {
        if (bits instanceof Expr.Infix infix) {
            return !infix.operator().compares() && infix.operands().stream().allMatch(Operands::readsAsSigned);
        } else if (bits instanceof Expr.Not not) {
            return readsAsSigned(not.operand());
        } else if (bits instanceof Expr.Negate negate) {
            return readsAsSigned(negate.operand());
        } else if (bits instanceof Expr.Shift shift) {
            return readsAsSigned(shift.operand());
        }
        return !(bits instanceof Expr.Part) && bits.shape().signed();
    }

    private static Expr joined(List<Expr> parts) {
        List<Expr> flat = new ArrayList<>();
        for (var part : parts) {
            for (var each : part instanceof Expr.Concat inner ? inner.parts() : List.of(part)) {
                boolean merges = isZero(each) && !flat.isEmpty() && isZero(flat.get(flat.size() - 1));
                flat.add(
                        merges
                                ? zeros(flat.remove(flat.size() - 1).shape().width()
                                        + each.shape().width())
                                : each);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Expr.Concat(Form.VECTOR, flat);
    }

    private static boolean isZero(Expr expr) {
        return BigInteger.ZERO.equals(constant(expr));
    }

    private static Expr zeros(int width) {
        return new Shape(Form.VECTOR, width).literal(BigInteger.ZERO);
    }

    private static Expr inverted(Expr bits) {
        return bits instanceof Expr.Not not ? not.operand() : new Expr.Not(bits);
    }

    private static Expr uncast(Expr expr) {
        return expr instanceof Expr.Cast cast ? cast.operand() : expr;
    }

    private static @Nullable BigInteger constant(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.bits();
        } else if (expr instanceof Expr.Digits digits) {
            return digits.bits();
        } else if (expr instanceof Expr.Whole whole) {
            return BigInteger.valueOf(whole.value());
        }
        return expr instanceof Expr.Zeros ? BigInteger.ZERO : null;
    }
}
