package dev.weft.dsl.internal.vhdl;

import static dev.weft.dsl.internal.hdl.Lines.enclosed;

import dev.weft.dsl.internal.hdl.tree.Expr;
import dev.weft.dsl.internal.hdl.tree.Operator;
import dev.weft.dsl.internal.hdl.tree.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints expressions, with the parentheses that VHDL needs and a few that readers do. */
final class ExprPrinter {
    /** VHDL-93 has no conversion from boolean to std_logic. */
    static final String TO_STD_LOGIC = "to_std_logic";

    private static final String JOIN = "&";

    private ExprPrinter() {}

    static String type(Shape shape) {
        return typeName(shape.form()) + (shape.scalar() ? "" : "(" + (shape.width() - 1) + " downto 0)");
    }

    private static String typeName(Shape.Form form) {
        return switch (form) {
            case LOGIC -> "std_logic";
            case VECTOR -> "std_logic_vector";
            case SIGNED -> "signed";
            case UNSIGNED -> "unsigned";
        };
    }

    static String text(Expr expr) {
        return String.join(" ", pieces(expr));
    }

    /** As {@link #text}, where the place gives the type, so that nothing needs qualifying. */
    static String bareText(Expr expr) {
        return String.join(" ", bare(expr));
    }

    /** As {@link #pieces}, in such a place. */
    static List<String> bare(Expr expr) {
        if (expr instanceof Expr.Concat concat) {
            return concat.parts().size() == 1
                    ? List.of("(0 => " + text(concat.parts().get(0)) + ")")
                    : between(JOIN, concat.parts());
        } else if (expr instanceof Expr.Literal literal && isBitString(literal)) {
            return List.of(bitString(literal.bits(), literal.shape().width()));
        }
        return pieces(expr);
    }

    /** The text in pieces between which a line may break. */
    static List<String> pieces(Expr expr) {
        if (expr instanceof Expr.Infix infix) {
            return between(symbol(infix.operator()), infix.operands());
        } else if (expr instanceof Expr.Concat || (expr instanceof Expr.Literal literal && isBitString(literal))) {
            // Qualified, because & also makes arrays of vectors wherever a RAM's type is visible.
            String type = typeName(expr.shape().form()) + "'";
            return expr instanceof Expr.Concat concat && concat.parts().size() == 1
                    ? enclosed(type, bare(expr), "")
                    : enclosed(type + "(", bare(expr), ")");
        } else if (expr instanceof Expr.Cast cast) {
            return enclosed(typeName(cast.form()) + "(", pieces(cast.operand()), ")");
        } else if (expr instanceof Expr.Flag flag) {
            return enclosed(TO_STD_LOGIC + "(", pieces(flag.condition()), ")");
        } else if (expr instanceof Expr.Word word) {
            return enclosed(word.memory() + "(", integer(word.address()), ")");
        }
        return List.of(unbroken(expr));
    }

    private static String unbroken(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return name.text();
        } else if (expr instanceof Expr.Literal literal) {
            return number(literal);
        } else if (expr instanceof Expr.Digits digits) {
            return bitString(digits.bits(), digits.width());
        } else if (expr instanceof Expr.Zeros) {
            return "(others => '0')";
        } else if (expr instanceof Expr.Whole whole) {
            return Vhdl.integer(whole.value());
        } else if (expr instanceof Expr.Truth truth) {
            return Boolean.toString(truth.holds());
        } else if (expr instanceof Expr.Bit bit) {
            return bit.vector().text() + "(" + bit.place() + ")";
        } else if (expr instanceof Expr.Part part) {
            return part.vector().text() + "(" + part.high() + " downto " + part.low() + ")";
        } else if (expr instanceof Expr.Resize resize) {
            return "resize(" + text(resize.operand()) + ", " + resize.width() + ")";
        } else if (expr instanceof Expr.Shift shift) {
            return (shift.left() ? "shift_left(" : "shift_right(") + text(shift.operand()) + ", "
                    + String.join(" ", integer(shift.distance())) + ")";
        }
        return expr instanceof Expr.Not not ? unary("not ", not.operand()) : unary("-", ((Expr.Negate) expr).operand());
    }

    private static String unary(String operator, Expr operand) {
        boolean compound =
                operand instanceof Expr.Infix || operand instanceof Expr.Not || operand instanceof Expr.Negate;
        return operator + (compound ? "(" + text(operand) + ")" : text(operand));
    }

    private static List<String> integer(Expr number) {
        return number instanceof Expr.Whole ? pieces(number) : enclosed("to_integer(", pieces(number), ")");
    }

    /** Literals are always sized and typed: numeric_std cuts an integer to its partner's width. */
    private static String number(Expr.Literal literal) {
        Shape shape = literal.shape();
        return shape.scalar()
                ? "'" + literal.bits() + "'"
                : "to_" + typeName(shape.form()) + "("
                        + Vhdl.integer(literal.value().intValueExact()) + ", " + shape.width() + ")";
    }

    private static boolean isBitString(Expr.Literal literal) {
        return literal.shape().form() == Shape.Form.VECTOR
                || literal.value().abs().bitLength() >= Integer.SIZE;
    }

    static String bitString(BigInteger bits, int width) {
        var digits = new Expr.Digits(bits, width);
        return (digits.hexadecimal() ? "x\"" : "\"") + digits.text() + "\"";
    }

    private static List<String> between(String operator, List<Expr> operands) {
        List<String> pieces = new ArrayList<>();
        for (var operand : operands) {
            boolean first = pieces.isEmpty();
            List<String> own;
            if (first && level(operator) == 1 && operands.stream().allMatch(ExprPrinter::isOfBitLiterals)) {
                own = List.of("std_logic'(" + text(operand) + ")");
            } else if (bracketed(operator, operand, first)) {
                own = List.of("(" + text(operand) + ")");
            } else if (operand instanceof Expr.Infix infix && level(symbol(infix.operator())) == level(operator)) {
                own = pieces(operand);
            } else {
                // What a vector is compared with takes its type from it.
                boolean typed = !first
                        && level(operator) == 1
                        && operand instanceof Expr.Literal
                        && operand.shape().form() == Shape.Form.VECTOR;
                own = List.of(typed ? bareText(operand) : text(operand));
            }
            pieces.addAll(enclosed(first ? "" : operator + " ", own, ""));
        }
        return pieces;
    }

    /** Such an expression takes its type from its place, and a comparison gives it none. */
    private static boolean isOfBitLiterals(Expr expr) {
        if (expr instanceof Expr.Infix infix) {
            return infix.operands().stream().allMatch(ExprPrinter::isOfBitLiterals);
        }
        return expr instanceof Expr.Not not
                ? isOfBitLiterals(not.operand())
                : expr instanceof Expr.Literal && expr.shape().scalar();
    }

    private static boolean bracketed(String outer, Expr operand, boolean first) {
        if (!(operand instanceof Expr.Infix infix)) {
            return operand instanceof Expr.Negate || (operand instanceof Expr.Not && outer.equals(JOIN));
        }
        String inner = symbol(infix.operator());
        return level(inner) <= level(outer)
                && switch (outer) {
                    case "and", "or", "xor" -> !inner.equals(outer);
                    case "+", "-" -> !(first && level(inner) == level(outer));
                    default -> true;
                };
    }

    private static int level(String operator) {
        return switch (operator) {
            case "and", "or", "xor", "xnor" -> 0;
            case "+", "-", JOIN -> 2;
            case "*" -> 3;
            default -> 1;
        };
    }

    private static String symbol(Operator operator) {
        return switch (operator) {
            case AND, OR, XOR, XNOR -> operator.name().toLowerCase(Locale.ROOT);
            case EQUAL -> "=";
            case NOT_EQUAL -> "/=";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
        };
    }
}
