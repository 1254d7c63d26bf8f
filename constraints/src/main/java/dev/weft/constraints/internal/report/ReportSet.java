package dev.weft.constraints.internal.report;

import dev.weft.constraints.internal.Texts;
import dev.weft.constraints.internal.UnusableInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The report files of one build: those in one folder that share a name. */
final class ReportSet {
    enum Kind {
        SYNTHESIS(".syr"),
        MAP(".mrp"),
        ROUTE(".par"),
        TRACE(".twr"),
        FIT_SUMMARY(".fit.summary"),
        FIT(".fit.rpt"),
        TIMING_SUMMARY(".sta.summary"),
        TIMING(".sta.rpt");

        private final String ending;

        Kind(String ending) {
            this.ending = ending;
        }

        boolean fromIse() {
            return compareTo(TRACE) <= 0;
        }
    }

    /** Far enough for quartus/output_files in a generated folder. */
    private static final int DEEPEST = 2;

    private static final long LARGEST = 256 << 20;

    private final Map<Kind, Path> files = new EnumMap<>(Kind.class);
    private final List<Path> read = new ArrayList<>();

    private ReportSet() {}

    static ReportSet find(Path place) throws IOException {
        if (!Files.exists(place)) {
            throw new NoSuchFileException(place.toString());
        }
        boolean folder = Files.isDirectory(place);
        List<ReportSet> sets = new ArrayList<>(
                folder ? nearest(place) : within(Objects.requireNonNullElse(place.getParent(), Path.of(""))));
        sets.removeIf(set -> !folder && !set.files.containsValue(place));
        if (sets.isEmpty()) {
            throw new UnusableInputException(place + (folder ? " holds no reports" : " is not a report")
                    + "; give the folder of a finished build, with "
                    + Arrays.stream(Kind.values()).map(kind -> kind.ending).collect(Collectors.joining(" "))
                    + " files in it");
        }
        if (sets.size() > 1) {
            throw new UnusableInputException(place + " holds the reports of " + sets.size()
                    + " builds; name a file of the one that you mean: "
                    + sets.stream().limit(8).map(set -> set.any().toString()).collect(Collectors.joining(", ")));
        }
        return sets.get(0);
    }

    /** A folder's own reports hide those further down, such as a backup's. */
    private static List<ReportSet> nearest(Path folder) throws IOException {
        List<Path> level = List.of(folder);
        List<ReportSet> sets = new ArrayList<>();
        for (int depth = 0; depth <= DEEPEST && sets.isEmpty(); depth++) {
            List<Path> below = new ArrayList<>();
            for (Path each : level) {
                sets.addAll(within(each));
                below.addAll(contents(each).stream()
                        .filter(path -> Files.isDirectory(path) && Files.isReadable(path))
                        .toList());
            }
            level = below;
        }
        return sets;
    }

    private static List<ReportSet> within(Path folder) throws IOException {
        Map<String, ReportSet> byName = new TreeMap<>();
        for (Path file : contents(folder)) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            // Project Navigator's timing from before routing is only an estimate, and "._" marks macOS's litter.
            boolean litter = name.endsWith("_preroute.twr") || name.startsWith("._");
            for (Kind kind : Kind.values()) {
                if (name.endsWith(kind.ending) && !litter && Files.isRegularFile(file)) {
                    String stem = name.substring(0, name.length() - kind.ending.length());
                    String build = kind.fromIse() + (kind == Kind.MAP ? stem.replaceFirst("_map$", "") : stem);
                    byName.computeIfAbsent(build, key -> new ReportSet()).files.put(kind, file);
                }
            }
        }
        return List.copyOf(byName.values());
    }

    private static List<Path> contents(Path folder) throws IOException {
        try (var all = Files.list(folder)) {
            return all.sorted().toList();
        }
    }

    boolean fromIse() {
        return files.keySet().stream().allMatch(Kind::fromIse);
    }

    Path any() {
        return files.values().iterator().next();
    }

    Optional<ReportText> open(Kind kind) throws IOException {
        Path file = files.get(kind);
        if (file == null) {
            return Optional.empty();
        }
        if (Files.size(file) > LARGEST) {
            throw new UnusableInputException(file + " is over 256 MB; have the tool report fewer paths");
        }
        read.add(file);
        return Optional.of(new ReportText(file, Texts.read(file)));
    }

    List<Path> opened() {
        return List.copyOf(read);
    }
}
