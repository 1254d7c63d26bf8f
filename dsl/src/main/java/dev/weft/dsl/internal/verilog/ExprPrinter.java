package dev.weft.dsl.internal.verilog;

import static dev.weft.dsl.internal.hdl.Lines.enclosed;
import static dev.weft.dsl.internal.verilog.Spelling.escaped;

import dev.weft.dsl.internal.hdl.Lines;
import dev.weft.dsl.internal.hdl.tree.Expr;
import dev.weft.dsl.internal.hdl.tree.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Prints the expressions that {@link Operands} leaves, with the parentheses that Verilog needs and those that readers do. */
final class ExprPrinter {
    private ExprPrinter() {}

    static String text(Expr expr) {
        return String.join(" ", pieces(expr));
    }

    /** The text in pieces between which a line may break. */
    static List<String> pieces(Expr expr) {
        if (expr instanceof Expr.Infix infix) {
            return between(infix);
        } else if (expr instanceof Expr.Concat concat) {
            return concatenation(concat.parts());
        } else if (expr instanceof Expr.Cast cast) {
            return enclosed(cast.shape().signed() ? "$signed(" : "$unsigned(", pieces(cast.operand()), ")");
        }
        return List.of(unbroken(expr));
    }

    static boolean isOperation(Expr expr) {
        return expr instanceof Expr.Infix
                || expr instanceof Expr.Shift
                || expr instanceof Expr.Not
                || expr instanceof Expr.Negate;
    }

    private static String unbroken(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return escaped(name.text());
        } else if (expr instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expr instanceof Expr.Digits digits) {
            return literal(digits.shape().literal(digits.bits()));
        } else if (expr instanceof Expr.Zeros zeros) {
            return literal(zeros.shape().literal(BigInteger.ZERO));
        } else if (expr instanceof Expr.Whole whole) {
            return Integer.toString(whole.value());
        } else if (expr instanceof Expr.Bit bit) {
            return text(bit.vector()) + "[" + bit.place() + "]";
        } else if (expr instanceof Expr.Part part) {
            return text(part.vector()) + "[" + part.high() + (part.high() == part.low() ? "" : ":" + part.low()) + "]";
        } else if (expr instanceof Expr.Word word) {
            return escaped(word.memory()) + "[" + text(word.address()) + "]";
        } else if (expr instanceof Expr.Shift shift) {
            return primary(shift.operand()) + (shift.left() ? " << " : " >> ") + primary(shift.distance());
        } else if (expr instanceof Expr.Not not) {
            return (not.shape().scalar() ? "!" : "~") + primary(not.operand());
        }
        return "-" + primary(((Expr.Negate) expr).operand());
    }

    private static String primary(Expr expr) {
        String text = text(expr);
        return isOperation(expr) || text.startsWith("-") ? "(" + text + ")" : text;
    }

    private static String literal(Expr.Literal literal) {
        Shape shape = literal.shape();
        String size = shape.width() + (shape.signed() ? "'s" : "'");
        BigInteger value = literal.value();
        boolean number = shape.signed() || shape.form() == Shape.Form.UNSIGNED;
        if (number && value.abs().bitLength() < Integer.SIZE) {
            return (value.signum() < 0 ? "-" : "") + size + "d" + value.abs();
        }
        var digits = new Expr.Digits(literal.bits(), shape.width());
        boolean brief = value.signum() == 0 && (!digits.hexadecimal() || shape.width() > Integer.SIZE);
        return size + (brief ? "b0" : (digits.hexadecimal() ? "h" : "b") + digits.text());
    }

    /** Equal neighbours, as of a sign that is extended, are written once. */
    private static List<String> concatenation(List<Expr> parts) {
        List<String> items = new ArrayList<>();
        for (int start = 0, end = 0; start < parts.size(); start = end) {
            while (end < parts.size() && parts.get(end).equals(parts.get(start))) {
                end++;
            }
            String part = text(parts.get(start));
            items.add(end - start == 1 ? part : "{" + (end - start) + "{" + part + "}}");
        }
        if (items.size() == 2) {
            // An extension reads as one word.
            return List.of("{" + String.join(", ", items) + "}");
        }
        return items.size() == 1 ? items : enclosed("{", Lines.commas(items), "}");
    }

    private static List<String> between(Expr.Infix infix) {
        List<String> pieces = new ArrayList<>();
        for (var operand : infix.operands()) {
            boolean first = pieces.isEmpty();
            List<String> own = bracketed(infix, operand, first)
                    ? List.of("(" + text(operand) + ")")
                    : operand instanceof Expr.Infix inner && level(inner) != level(infix)
                            ? List.of(text(operand))
                            : pieces(operand);
            pieces.addAll(enclosed(first ? "" : symbol(infix) + " ", own, ""));
        }
        return pieces;
    }

    private static boolean bracketed(Expr.Infix outer, Expr operand, boolean first) {
        if (!(operand instanceof Expr.Infix inner)) {
            return operand instanceof Expr.Shift || operand instanceof Expr.Negate;
        }
        return switch (symbol(outer)) {
            case "&&", "||" -> level(inner) == 0 && !symbol(inner).equals(symbol(outer));
            case "&", "|", "^" -> !symbol(inner).equals(symbol(outer));
            case "+", "-" -> !(first && level(inner) == level(outer));
            default -> !(outer.operator().compares() && level(inner) > level(outer));
        };
    }

    private static int level(Expr.Infix infix) {
        return switch (infix.operator()) {
            case AND, OR, XOR, XNOR -> 0;
            case ADD, SUBTRACT, MULTIPLY -> 2;
            default -> 1;
        };
    }

    private static String symbol(Expr.Infix infix) {
        return switch (infix.operator()) {
            case AND -> infix.shape().scalar() ? "&&" : "&";
            case OR -> infix.shape().scalar() ? "||" : "|";
            case XOR -> "^";
            case XNOR -> "~^";
            case EQUAL -> "==";
            case NOT_EQUAL -> "!=";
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
