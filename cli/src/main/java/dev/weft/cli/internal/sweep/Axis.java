package dev.weft.cli.internal.sweep;

import dev.weft.generators.Block;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** A parameter and the values that a sweep gives it, each checked and spelled as the catalogue spells it. */
public record Axis(Parameter<?> parameter, List<String> values) {
    private static final Pattern RANGE =
            Pattern.compile("([+-]?\\d{1,9})\\s*\\.\\.\\s*([+-]?\\d{1,9})(?:\\s*:\\s*([+-]?\\d{1,9}))?");
    /** Ranges and lists as other programs write them. */
    private static final Pattern FOREIGN = Pattern.compile(".*(\\.\\.|;|\\d\\s*[-\u2013\u2026:\\s]\\s*\\d).*");

    /** Reads {@code NAME=A..B[:STEP]}, {@code NAME=X,Y,Z} or a mix of the two. */
    static Axis parse(Block block, String assignment) {
        String[] sides = assignment.split("=", 2);
        var parameter = block.parameter(sides[0]);
        String text = sides.length < 2 ? "" : sides[1].strip();
        boolean file = parameter.isFile();
        Set<String> values = new LinkedHashSet<>();
        for (String item : file && new File(text).isFile() ? List.of(text) : List.of(text.split(",", -1))) {
            for (String value : file ? List.of(item) : expand(parameter, item.strip())) {
                if (!value.isBlank()) {
                    values.add(spelled(block, parameter, value));
                }
            }
            Grid.requireWithinLimit(values.size());
        }
        if (values.isEmpty()) {
            throw new BadInputException(parameter.name() + " has no values; " + howToWrite(parameter));
        }
        return new Axis(parameter, List.copyOf(values));
    }

    public String name() {
        return parameter.name();
    }

    private static List<String> expand(Parameter<?> parameter, String item) {
        var range = RANGE.matcher(item);
        if (!range.matches()) {
            return List.of(item);
        }
        long from = Long.parseLong(range.group(1));
        long to = Long.parseLong(range.group(2));
        long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
        String subject = parameter.name() + "=" + item;
        if (from > to) {
            throw new BadInputException(subject + " is reversed; write " + to + ".." + from);
        }
        if (step < 1) {
            throw new BadInputException(subject + " never reaches its end; give a step of 1 or more");
        }
        Grid.requireWithinLimit((double) Math.floorDiv(to - from, step) + 1);
        return LongStream.iterate(from, value -> value <= to, value -> value + step)
                .mapToObj(Long::toString)
                .toList();
    }

    private static String spelled(Block block, Parameter<?> parameter, String value) {
        try {
            var settings = Settings.of(block, parameter.name() + "=" + value);
            return settings.values().getOrDefault(parameter.name(), value);
        } catch (BadInputException wrong) {
            if (FOREIGN.matcher(value).matches()) {
                throw new BadInputException(
                        parameter.name() + " cannot be '" + value + "'; " + howToWrite(parameter), wrong);
            }
            throw wrong;
        }
    }

    private static String howToWrite(Parameter<?> parameter) {
        return "write a range as A..B or A..B:STEP, and a list as X,Y,Z, from " + parameter.allowed();
    }
}
