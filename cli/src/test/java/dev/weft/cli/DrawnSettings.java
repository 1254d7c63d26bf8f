package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Parameter;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Settings that nobody chose, each written as a block's name and its assignments. */
final class DrawnSettings {
    /** Of a range, since Yosys takes long over the RAM of a very wide line. */
    private static final int MOST_VALUES = 4096;

    /** What a setting must have. They take turns, so that even a small draw has the corners. */
    private enum Corner {
        LOGIC_MULTIPLIERS,
        SHORT_WORDS,
        NONE
    }

    private static final List<Corner> TURNS =
            List.of(Corner.LOGIC_MULTIPLIERS, Corner.SHORT_WORDS, Corner.NONE, Corner.NONE);

    private DrawnSettings() {}

    static Design design(String setting) {
        var words = List.of(setting.split(" ", -1));
        Block block = Catalogue.find(words.get(0));
        var core = block.build(Settings.parse(block, words.subList(1, words.size())), Target.VIRTEX4);
        return Design.of(core.component(), Target.VIRTEX4);
    }

    /** The draw behind the figures of docs/results.md. It is kept because a new parameter changes what a seed draws. */
    static List<String> kept() throws IOException {
        try (var file = DrawnSettings.class.getResourceAsStream("drawn-settings.txt")) {
            return new String(file.readAllBytes(), UTF_8).lines().toList();
        }
    }

    static List<String> draw(long seed, int count) {
        var random = new Random(seed);
        var blocks = Catalogue.blocks();
        Set<String> drawn = new LinkedHashSet<>();
        while (drawn.size() < count) {
            Block block = blocks.get(random.nextInt(blocks.size()));
            var assignments = assignments(block, TURNS.get(drawn.size() % TURNS.size()), random);
            if (!assignments.isEmpty() && builds(block, assignments)) {
                drawn.add(block.name() + " " + String.join(" ", assignments));
            }
        }
        return List.copyOf(drawn);
    }

    /** Sets about half the parameters. Empty if that misses the corner. */
    private static List<String> assignments(Block block, Corner corner, Random random) {
        List<String> assignments = new ArrayList<>();
        boolean reached = corner == Corner.NONE;
        for (var parameter : block.parameters()) {
            String value = parameter.defaultText();
            if (corner == Corner.LOGIC_MULTIPLIERS && parameter.name().equals("multipliers")) {
                value = "logic";
                reached = true;
            } else if (corner == Corner.SHORT_WORDS && isWordLength(parameter) && random.nextBoolean()) {
                var range = parameter.range().orElseThrow();
                value = "" + (range.min() + random.nextInt((range.max() - range.min()) / 4 + 1));
                reached = true;
            } else if (random.nextBoolean()) {
                value = any(parameter, random);
            }
            if (!value.equals(parameter.defaultText())) {
                assignments.add(parameter.name() + "=" + value);
            }
        }
        return reached ? assignments : List.of();
    }

    private static boolean isWordLength(Parameter<?> parameter) {
        return parameter.name().endsWith("-bits")
                && !parameter.name().equals("sample-bits")
                && parameter.range().isPresent();
    }

    private static String any(Parameter<?> parameter, Random random) {
        if (parameter.range().isPresent()) {
            var range = parameter.range().get();
            return "" + (range.min() + random.nextInt(Math.min(range.max() - range.min() + 1, MOST_VALUES)));
        }
        var choices = parameter.choices();
        return choices.isEmpty() ? parameter.defaultText() : choices.get(random.nextInt(choices.size()));
    }

    private static boolean builds(Block block, List<String> assignments) {
        try {
            block.build(Settings.parse(block, assignments), Target.VIRTEX4);
            return true;
        } catch (BadInputException unbuildable) {
            return false;
        }
    }
}
