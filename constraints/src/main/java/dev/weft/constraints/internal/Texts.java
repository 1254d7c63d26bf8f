package dev.weft.constraints.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text files as any system saves them. */
public final class Texts {
    private Texts() {}

    /** With line feeds, and without a byte order mark. */
    public static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        // PowerShell saves UTF-16, which begins with FF FE or FE FF.
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFF) == 0xFE;
        return new String(bytes, wide ? UTF_16 : UTF_8)
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\r+\n?", "\n");
    }
}
