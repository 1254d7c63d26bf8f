package dev.weft.cli.internal.sweep;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JacksonException;
import dev.weft.cli.internal.output.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Scores on disk, a file for each, named by its point's key. Any number of processes may add to it at once. */
public record PointStore(Path folder) {
    private static final String ENDING = ".json";

    public boolean has(Point point) {
        return Files.exists(file(point));
    }

    /** The keys of all that it holds. Listing a folder, unlike asking for a name in it, makes NFS look again. */
    public Set<String> keys() throws IOException {
        try (var files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()).replace(ENDING, ""))
                    .collect(toSet());
        }
    }

    /** For a point that never got as far as being scored. */
    public void saveFailure(Point point, Score.Status status, String reason) throws IOException {
        save(point, new Scored(Score.without(status, reason), List.of(), 0));
    }

    public List<Crop> crops(Point point) throws IOException {
        return load(point).map(Scored::crops).orElse(List.of());
    }

    void save(Point point, Scored scored) throws IOException {
        WholeFile.write(file(point), text -> text.write(Json.compact(scored)));
    }

    /** Empty also if the file is damaged or of another format, since the point can be scored again. */
    Optional<Scored> load(Point point) throws IOException {
        try {
            return has(point)
                    ? Optional.ofNullable(Json.read(file(point), Scored.class))
                            .filter(scored -> scored.format() == Scored.FORMAT)
                    : Optional.empty();
        } catch (JacksonException damaged) {
            return Optional.empty();
        }
    }

    void remove(Point point) throws IOException {
        Files.deleteIfExists(file(point));
    }

    private Path file(Point point) {
        return folder.resolve(point.key() + ENDING);
    }
}
