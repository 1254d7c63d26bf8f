package dev.weft.dsl.internal.tool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A fresh folder for one run of a tool. Closing it, or leaving the JVM, deletes it. */
public final class Scratch implements AutoCloseable {
    private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Scratch::close)));
    }

    private final Path path;

    /** In the system's place for temporary files. */
    public Scratch() throws IOException {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Inside a folder, so that files can move from one to the other without being copied. */
    public Scratch(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, ".weft-").toAbsolutePath();
        OPEN.add(this);
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        if (!OPEN.remove(this)) {
            return;
        }
        try (var contents = Files.walk(path)) {
            for (Path each : contents.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
