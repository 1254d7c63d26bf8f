package dev.weft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

public final class Folders {
    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("weft.root")).normalize();

    private Folders() {}

    /** Every file and folder below, with each file's bytes. */
    public static Map<String, String> snapshot(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (var all = Files.walk(folder)) {
            for (Path each : all.toList()) {
                contents.put(
                        folder.relativize(each).toString(),
                        Files.isRegularFile(each) ? Files.readString(each, ISO_8859_1) : "(folder)");
            }
        }
        return contents;
    }
}
