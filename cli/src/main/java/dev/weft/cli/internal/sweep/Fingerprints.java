package dev.weft.cli.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.models.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes of what a score depends on. They are of contents, so a file may be moved, copied or touched. */
public final class Fingerprints {
    private record Seen(String hash, long size, FileTime modified) {}

    private static final int BYTES_KEPT = 16;

    private final Map<Path, Seen> files = new ConcurrentHashMap<>();

    Fingerprints() {}

    public static String ofText(List<String> facts) {
        var digest = DigestUtils.getSha256Digest();
        facts.forEach(fact -> digest.update((fact.length() + ":" + fact).getBytes(UTF_8)));
        return hex(digest);
    }

    /** A version number would miss an edited generator, so the class path itself is hashed. */
    static String ofCode(List<String> userJars) throws IOException {
        List<String> entries =
                new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
        entries.addAll(userJars);
        var digest = DigestUtils.getSha256Digest();
        for (String entry : entries) {
            Path root = Path.of(entry);
            if (Files.isRegularFile(root)) {
                DigestUtils.updateDigest(digest, root);
            } else if (!entry.isEmpty() && Files.isDirectory(root)) {
                // A folder on the class path may be the working one, where results come and go.
                try (var all = Files.walk(root)) {
                    for (Path file : all.filter(each -> each.toString().endsWith(".class"))
                            .sorted()
                            .toList()) {
                        DigestUtils.updateDigest(digest, file);
                    }
                }
            }
        }
        return hex(digest);
    }

    /** The hash of a file as it was when first asked for. */
    String ofFile(Path file) {
        return files.computeIfAbsent(file, Fingerprints::read).hash();
    }

    void requireUnchanged() {
        files.forEach((file, seen) -> {
            if (!looksUnchanged(file, seen) && !read(file).hash().equals(seen.hash())) {
                throw new BadInputException(file + " changed while the sweep ran; run the same command again");
            }
        });
    }

    private static boolean looksUnchanged(Path file, Seen seen) {
        try {
            return Files.size(file) == seen.size()
                    && Files.getLastModifiedTime(file).equals(seen.modified());
        } catch (IOException gone) {
            return false;
        }
    }

    private static Seen read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    file + (Files.exists(file) ? " is a folder or a device; give a file" : ": no such file"));
        }
        try {
            var modified = Files.getLastModifiedTime(file);
            return new Seen(
                    hex(DigestUtils.updateDigest(DigestUtils.getSha256Digest(), file)), Files.size(file), modified);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
