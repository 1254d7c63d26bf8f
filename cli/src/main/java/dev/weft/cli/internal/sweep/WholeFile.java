package dev.weft.cli.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Writes a file so that a kill, a power cut or a full disk leaves either the old one or the new. */
public final class WholeFile {
    /** Writes the text, and leaves the writer open. */
    public interface Contents {
        void writeTo(Writer text) throws IOException;
    }

    private static final String DRAFT = ".weft-draft-";

    private WholeFile() {}

    public static void write(Path file, Contents contents) throws IOException {
        Path draft = file.resolveSibling(DRAFT + UUID.randomUUID());
        try {
            try (var bytes = new FileOutputStream(draft.toFile())) {
                var text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
                contents.writeTo(text);
                text.flush();
                bytes.getFD().sync();
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(
                    file + " could not be written (" + e.getMessage() + "). The finished points are kept: make room or"
                            + " mend the folder, and run the same command again",
                    e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Clears away what a killed writer has left. */
    static void removeDrafts(Path folder) throws IOException {
        try (var drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
