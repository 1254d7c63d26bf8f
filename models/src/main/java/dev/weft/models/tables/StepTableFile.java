package dev.weft.models.tables;

import dev.weft.models.BadInputException;
import dev.weft.models.j2k.Step;
import dev.weft.models.j2k.Subband;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads the steps of a JPEG 2000 quantiser from text: a line such as {@code HL3 12 1872} for each subband, or bare pairs
 * of exponent and mantissa in the order of {@link Subband#all}. A heading that names the mantissa first swaps the two.
 * Lines for subbands that the levels do not have are passed over.
 */
public final class StepTableFile {
    private static final Pattern TOKEN = Pattern.compile("[^\\s\\p{Z}\\p{Cf}\\x1a,;:=|\"'()\\[\\]{}]+");
    private static final Pattern NAME =
            Pattern.compile("(?i)^[^\\p{Alnum}]*(?:([LH]{2})[ _-]?(\\d)|(\\d)([LH]{2}))\\b");
    private static final Pattern MANTISSA_FIRST = Pattern.compile("(?i)mant.*exp");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,9}(\\.\\d{0,32})?");

    private final Map<String, Step> named = new HashMap<>();
    private final List<Step> unnamed = new ArrayList<>();
    private boolean swapped;

    private StepTableFile() {}

    /**
     * Gives a step for each subband of that many levels, in their order.
     *
     * @throws BadInputException if one is missing or out of range, naming the line
     */
    public static List<Step> read(Path file, int levels) {
        return TableFile.read(
                file,
                jpeg -> {
                    throw new BadInputException("a JPEG file has no steps for JPEG 2000; give a table in text");
                },
                text -> new StepTableFile().parse(text, Subband.all(levels)));
    }

    private List<Step> parse(String text, List<Subband> subbands) {
        var lines = Comments.strip(text).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                line(lines.get(i));
            } catch (BadInputException e) {
                throw new BadInputException("line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (named.isEmpty() && unnamed.size() == subbands.size()) {
            return List.copyOf(unnamed);
        }
        if (!unnamed.isEmpty()) {
            throw new BadInputException(
                    unnamed.size() + " steps have no subband's name; name each, as in 'HL1 10 2003', or give just "
                            + subbands.size() + " in the order " + subbands);
        }
        return subbands.stream().map(this::step).toList();
    }

    private Step step(Subband subband) {
        Step step = named.get(subband.toString());
        if (step == null) {
            throw new BadInputException(
                    "there is no step for " + subband + "; add a line '" + subband + " EXPONENT MANTISSA'");
        }
        return step;
    }

    private void line(String line) {
        var name = NAME.matcher(line);
        boolean isNamed = name.find();
        var tokens = TOKEN.matcher(line.substring(isNamed ? name.end() : 0))
                .results()
                .map(MatchResult::group)
                .toList();
        if (isNamed) {
            String subband = (name.group(1) != null ? name.group(1) + name.group(2) : name.group(4) + name.group(3))
                    .toUpperCase(Locale.ROOT);
            if (tokens.size() != 2) {
                throw new BadInputException(
                        subband + " has " + tokens.size() + " values; give its exponent and mantissa");
            }
            if (named.put(subband, pair(tokens)) != null) {
                throw new BadInputException(subband + " has a step already; give it once");
            }
        } else if (!tokens.stream().allMatch(NUMBER.asMatchPredicate())) {
            swapped |= MANTISSA_FIRST
                    .matcher(line.substring(0, Math.min(line.length(), 200)))
                    .find();
        } else if (tokens.size() % 2 == 1) {
            throw new BadInputException("its " + tokens.size() + " numbers are not pairs of exponent and mantissa");
        } else {
            for (int i = 0; i < tokens.size(); i += 2) {
                unnamed.add(pair(tokens.subList(i, i + 2)));
            }
        }
    }

    private Step pair(List<String> tokens) {
        return new Step(whole(tokens.get(swapped ? 1 : 0)), whole(tokens.get(swapped ? 0 : 1)));
    }

    private static int whole(String token) {
        if (!NUMBER.matcher(token).matches()
                || new BigDecimal(token).stripTrailingZeros().scale() > 0) {
            throw new BadInputException(
                    Cell.quote(token) + " is no exponent or mantissa; give a whole number in 0..31 or 0..2047");
        }
        return new BigDecimal(token).intValue();
    }
}
