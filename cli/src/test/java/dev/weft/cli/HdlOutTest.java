package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static dev.weft.cli.Folders.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class HdlOutTest {
    static List<Path> blocks() throws IOException {
        try (var folders = Files.list(ROOT.resolve("hdl-out"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void isWhatTheGeneratorsWriteToday(Path block, @TempDir Path fresh) throws IOException {
        for (String target : List.of("virtex4", "cyclone2")) {
            Ran.weft("generate", block.getFileName(), "--target", target, "-o", fresh.resolve(target))
                    .succeeds();
        }
        var wanted = snapshot(fresh);
        var found = snapshot(block);
        assertThat(Stream.concat(wanted.keySet().stream(), found.keySet().stream())
                        .distinct()
                        .filter(path -> !Objects.equals(wanted.get(path), found.get(path))))
                .as("hdl-out/%s is stale; run scripts/refresh-hdl", block.getFileName())
                .isEmpty();
    }
}
