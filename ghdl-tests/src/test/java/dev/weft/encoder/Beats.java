package dev.weft.encoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The bytes in a stream of beats. */
final class Beats {
    private Beats() {}

    /** Cut after each beat that is marked as last. Nothing may follow the final one. */
    static List<byte[]> split(long[] words, int lanes) {
        List<byte[]> parts = new ArrayList<>();
        var part = new ByteArrayOutputStream();
        for (int at = 0; at < words.length; at += 3) {
            for (int lane = lanes - 1; lane >= words[at + 1]; lane--) {
                part.write((int) (words[at] >> (8 * lane)));
            }
            if (words[at + 2] == 1) {
                parts.add(part.toByteArray());
                part.reset();
            }
        }
        assertThat(part.size()).as("bytes after the last").isZero();
        return parts;
    }
}
