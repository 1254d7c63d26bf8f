package dev.weft.dsl.internal.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds statement trees. These recurse, but only as deep as {@code when}s nest. */
public final class Statements {
    private Statements() {}

    /** The nets that one statement names, without those of the statements inside it. */
    public static List<Net> nets(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return List.of(assign.value(), assign.target());
        } else if (statement instanceof Statement.Write write) {
            return List.of(write.address(), write.value(), write.memory());
        } else if (statement instanceof Statement.Assert check) {
            return List.of(check.holds(), check.subject(), check.clock());
        } else if (statement instanceof Statement.If choice) {
            return choice.arms().stream().map(Statement.Arm::condition).toList();
        }
        return List.of();
    }

    /** The wire, register or memory that a statement changes, if it is of a kind that changes one. */
    public static @Nullable Net target(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return assign.target();
        }
        return statement instanceof Statement.Write write ? write.memory() : null;
    }

    /** Visits every statement, outer ones first. */
    public static void forEach(List<Statement> statements, Consumer<Statement> visitor) {
        for (var statement : statements) {
            visitor.accept(statement);
            if (statement instanceof Statement.If choice) {
                choice.arms().forEach(arm -> forEach(arm.body(), visitor));
                forEach(choice.otherwise(), visitor);
            }
        }
    }

    /** The same statements about other nets. */
    public static List<Statement> map(List<Statement> statements, UnaryOperator<Net> to) {
        return statements.stream().map(statement -> map(statement, to)).toList();
    }

    private static Statement map(Statement statement, UnaryOperator<Net> to) {
        if (statement instanceof Statement.Assign s) {
            return new Statement.Assign(to.apply(s.target()), to.apply(s.value()), s.origin());
        } else if (statement instanceof Statement.Write s) {
            return new Statement.Write(to.apply(s.memory()), to.apply(s.address()), to.apply(s.value()), s.origin());
        } else if (statement instanceof Statement.Assert s) {
            return new Statement.Assert(
                    to.apply(s.holds()), to.apply(s.subject()), to.apply(s.clock()), s.message(), s.origin());
        } else if (statement instanceof Statement.If s) {
            var arms = s.arms().stream().map(arm -> new Statement.Arm(to.apply(arm.condition()), map(arm.body(), to)));
            return new Statement.If(arms.toList(), map(s.otherwise(), to));
        }
        return statement;
    }

    /** The statements that pass the test, inside the conditions that they had. */
    public static List<Statement> filter(List<Statement> statements, Predicate<Statement> keep) {
        return split(statements, statement -> keep.test(statement) ? true : null)
                .getOrDefault(true, List.of());
    }

    /** For each wire, register and memory, just the statements that change it. */
    public static Map<Net, List<Statement>> byTarget(List<Statement> statements) {
        return split(statements, Statements::target);
    }

    /** Sorts statements by key, repeating for each key the conditions that it needs. A null key drops a statement. */
    public static <K> Map<K, List<Statement>> split(
            List<Statement> statements, Function<Statement, @Nullable K> keyOf) {
        Map<K, List<Statement>> parts = new LinkedHashMap<>();
        for (var statement : statements) {
            if (statement instanceof Statement.If choice) {
                split(choice, keyOf)
                        .forEach((key, part) -> parts.computeIfAbsent(key, k -> new ArrayList<>())
                                .add(part));
            } else {
                K key = keyOf.apply(statement);
                if (key != null) {
                    parts.computeIfAbsent(key, k -> new ArrayList<>()).add(statement);
                }
            }
        }
        return parts;
    }

    private static <K> Map<K, Statement.If> split(Statement.If choice, Function<Statement, @Nullable K> keyOf) {
        Map<K, List<Statement.Arm>> arms = new LinkedHashMap<>();
        for (int i = 0; i < choice.arms().size(); i++) {
            var arm = choice.arms().get(i);
            for (var part : split(arm.body(), keyOf).entrySet()) {
                padded(arms, part.getKey(), choice, i).add(new Statement.Arm(arm.condition(), part.getValue()));
            }
        }
        var otherwise = split(choice.otherwise(), keyOf);
        otherwise
                .keySet()
                .forEach(key -> padded(arms, key, choice, choice.arms().size()));
        Map<K, Statement.If> parts = new LinkedHashMap<>();
        arms.forEach((key, kept) -> parts.put(key, new Statement.If(kept, otherwise.getOrDefault(key, List.of()))));
        return parts;
    }

    /** Earlier arms stay, empty, because they take priority over the later ones. */
    private static <K> List<Statement.Arm> padded(
            Map<K, List<Statement.Arm>> arms, K key, Statement.If choice, int count) {
        var kept = arms.computeIfAbsent(key, k -> new ArrayList<>());
        while (kept.size() < count) {
            kept.add(new Statement.Arm(choice.arms().get(kept.size()).condition(), List.of()));
        }
        return kept;
    }

    /** Every net that the statements read: conditions, addresses and values. */
    public static Set<Net> reads(List<Statement> statements) {
        Set<Net> reads = new LinkedHashSet<>();
        forEach(statements, statement -> {
            var nets = nets(statement);
            reads.addAll(target(statement) == null ? nets : nets.subList(0, nets.size() - 1));
        });
        return reads;
    }
}
