package dev.weft.generators;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names as people type them. */
final class Spelling {
    private Spelling() {}

    /** Case does not matter, nor whether words are joined by a hyphen or an underscore. */
    static boolean same(String name, String typed) {
        return plain(name).equals(plain(typed));
    }

    /** The end of a sentence that points to the nearest names, or lists all if none is near. */
    static String suggest(String typed, List<String> names) {
        String wanted = plain(typed);
        ToIntFunction<String> distance =
                name -> wanted.length() > 2 && plain(name).contains(wanted)
                        ? 1
                        : LevenshteinDistance.getDefaultInstance().apply(wanted, plain(name));
        int least = names.stream().mapToInt(distance).min().orElse(Integer.MAX_VALUE);
        if (least > Math.max(2, wanted.length() / 3)) {
            return names.isEmpty() ? "there are none" : "choose from " + String.join(", ", names);
        }
        return "did you mean "
                + names.stream()
                        .filter(name -> distance.applyAsInt(name) == least)
                        .collect(Collectors.joining(" or ")) + "?";
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
