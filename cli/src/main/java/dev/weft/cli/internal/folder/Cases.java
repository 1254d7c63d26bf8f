package dev.weft.cli.internal.folder;

import dev.weft.generators.Core;
import dev.weft.generators.Input;
import dev.weft.generators.Trial;
import dev.weft.models.BadInputException;
import dev.weft.models.picture.TestCard;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What a folder's bench runs besides the core's own short test: a frame of the full width, and the user's files. */
final class Cases {
    private static final String FULL_WIDTH = "full-width";

    /** As many rows as fill the line buffers of 4:2:0 JPEG, but fewer of a very wide frame, for GHDL's sake. */
    private static final int MOST_ROWS = 16;

    private static final int FEWEST_ROWS = 3;
    private static final int PIXELS = 640 * MOST_ROWS;
    private static final int LONGEST_NAME = 64;

    private Cases() {}

    /**
     * By the name of its folder. A block need not take pictures, so the frame of the full width may be left out.
     *
     * @param fits whether the folder's bench can run a trial
     */
    static Map<String, Trial> of(Core core, List<String> inputs, Predicate<Trial> fits, Consumer<String> notices) {
        Map<String, Trial> cases = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>(Set.of("self-test", FULL_WIDTH));
        String width = core.settings().values().getOrDefault("max-width", "");
        if (width.matches("[1-9]\\d{0,4}")) {
            fullWidth(core, Integer.parseInt(width), notices)
                    .filter(fits)
                    .ifPresent(trial -> cases.put(FULL_WIDTH, trial));
        }
        for (String typed : inputs) {
            var input = Input.named(typed, notices);
            String stem = stem(input);
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "-" + number;
            }
            Trial trial = core.benchCase(input);
            if (!fits.test(trial)) {
                throw new BadInputException(
                        "this block runs a file with other ports or clocks than its bench has; leave out --in " + typed
                                + ", and check the file with 'weft sim'");
            }
            cases.put(name, trial);
        }
        return cases;
    }

    private static Optional<Trial> fullWidth(Core core, int width, Consumer<String> notices) {
        try {
            var card = TestCard.draw(width, Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, PIXELS / width)));
            return Optional.of(core.benchCase(Input.of(card)));
        } catch (RuntimeException refused) {
            notices.accept("the bench has no frame of the full width, since the block does not take the test card: "
                    + refused.getMessage());
            return Optional.empty();
        }
    }

    /** The file's name, in letters that every shell and file system takes. */
    private static String stem(Input input) {
        String name = input.file().map(Path::getFileName).map(Path::toString).orElse(Input.TEST_CARD);
        String plain = name.replaceAll("[^\\w.-]+", "_").replaceFirst("^[.-]", "_");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceFirst("\\.$|^$", "_");
    }
}
