package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** The project in examples/, built against the classes under test. */
final class Example {
    static final Path SOURCES = ROOT.resolve("examples/src");

    private Example() {}

    static Path jar(Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("my camera.jar");
        List<Object> javac = new ArrayList<>(List.of("-g", "-proc:none", "-d", classes));
        try (var files = Files.list(SOURCES.resolve("main/java/example"))) {
            files.forEach(javac::add);
        }
        run("javac", javac);
        run("jar", List.of("cf", jar, "-C", classes, ".", "-C", SOURCES.resolve("main/resources"), "."));
        return jar;
    }

    private static void run(String tool, List<Object> arguments) {
        String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
