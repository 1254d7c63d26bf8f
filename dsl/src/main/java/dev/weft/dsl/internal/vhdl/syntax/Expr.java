package dev.weft.dsl.internal.vhdl.syntax;

import java.util.List;

/** An expression. The printer adds the parentheses. */
public sealed interface Expr {
    /** A name or a literal. */
    record Atom(String text) implements Expr {}

    /** A call, a type conversion or an indexed name. */
    record Call(String name, List<Expr> arguments) implements Expr {}

    record Part(String name, int high, int low) implements Expr {}

    record Qualified(String type, Expr value) implements Expr {}

    record Unary(String operator, Expr operand) implements Expr {}

    /** Two or more operands with the same operator between them. */
    record Infix(String operator, List<Expr> operands) implements Expr {}

    /** One element of an aggregate: {@code choice => value}. */
    record Element(String choice, Expr value) implements Expr {}

    record Aggregate(List<Element> elements) implements Expr {}

    static Expr atom(Object text) {
        return new Atom(text.toString());
    }

    static Expr call(String name, Expr... arguments) {
        return new Call(name, List.of(arguments));
    }

    static Expr infix(Expr left, String operator, Expr right) {
        return new Infix(operator, List.of(left, right));
    }

    static Expr others(Expr value) {
        return new Aggregate(List.of(new Element("others", value)));
    }
}
