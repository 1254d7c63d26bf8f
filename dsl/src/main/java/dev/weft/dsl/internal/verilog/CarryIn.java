package dev.weft.dsl.internal.verilog;

import dev.weft.dsl.internal.hdl.tree.Expr;
import dev.weft.dsl.internal.hdl.tree.Operator;
import dev.weft.dsl.internal.hdl.tree.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arranges {@code left + right + carry}, where {@code right} may have been inverted to subtract. The inversion is free only
 * if {@code left} is the term that feeds the carry chain. Yosys takes the narrower term for that, and between equal widths
 * goes by a hash of their names. So the left term's sign moves into the right term's top bit, which leaves the sum the same.
 */
final class CarryIn {
    private static final Expr ZERO = new Shape(Shape.Form.VECTOR, 1).literal(BigInteger.ZERO);

    private CarryIn() {}

    /** Any other operation is given back as it is. */
    static Expr arranged(Expr.Infix whole) {
        if (!(isSumOfTwo(whole)
                && isOneBit(whole.right())
                && whole.left() instanceof Expr.Infix sum
                && isSumOfTwo(sum)
                && sum.left() instanceof Expr.Concat left
                && top(left) instanceof Expr.Bit
                && sum.right() instanceof Expr.Concat right
                && top(right) instanceof Expr.Bit)) {
            return whole;
        }
        Expr signs = Expr.infix(top(left), Operator.XOR, top(right));
        Expr terms = Expr.infix(withTop(ZERO, left), Operator.ADD, withTop(signs, right));
        return Expr.infix(terms, Operator.ADD, whole.right());
    }

    private static boolean isSumOfTwo(Expr.Infix infix) {
        return infix.operator() == Operator.ADD && infix.operands().size() == 2;
    }

    private static boolean isOneBit(Expr term) {
        return term instanceof Expr.Concat bits
                && top(bits) instanceof Expr.Literal zeros
                && zeros.bits().signum() == 0
                && zeros.shape().width() == bits.shape().width() - 1;
    }

    private static Expr top(Expr.Concat bits) {
        return bits.parts().get(0);
    }

    private static Expr withTop(Expr top, Expr.Concat bits) {
        List<Expr> parts = new ArrayList<>(bits.parts());
        parts.set(0, top);
        return new Expr.Concat(Shape.Form.VECTOR, parts);
    }
}
