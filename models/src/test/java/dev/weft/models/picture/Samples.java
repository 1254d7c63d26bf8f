package dev.weft.models.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Small files built byte by byte, for what no writer at hand produces. */
final class Samples {
    private Samples() {}

    static byte[] bytes(String latin1) {
        return latin1.getBytes(ISO_8859_1);
    }

    /** A PNG with unfiltered data for one row, and a transparency chunk unless that is empty. */
    static byte[] png(int width, int height, int depth, int colourType, String transparency, String row)
            throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(packed)) {
            deflater.write(bytes("\0" + row));
        }
        var header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        var out = new ByteArrayOutputStream();
        out.write(bytes("\211PNG\r\n\32\n"));
        chunk(out, "IHDR", header.put((byte) depth).put((byte) colourType).array());
        if (!transparency.isEmpty()) {
            chunk(out, "tRNS", bytes(transparency));
        }
        chunk(out, "IDAT", packed.toByteArray());
        chunk(out, "IEND", new byte[0]);
        return out.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
        var chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(bytes(type))
                .put(data);
        var crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        out.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }

    /** An uncompressed TIFF of one strip. By default it is one 8-bit grey pixel; the tags change that. */
    static byte[] tiff(Map<Integer, Integer> tags, String strip) {
        Map<Integer, Integer> all =
                new TreeMap<>(Map.of(256, 1, 257, 1, 258, 8, 259, 1, 262, 1, 273, 8, 277, 1, 279, strip.length()));
        all.putAll(tags);
        var out = ByteBuffer.allocate(14 + strip.length() + 12 * all.size());
        out.put(bytes("MM\0*")).putInt(8 + strip.length()).put(bytes(strip)).putShort((short) all.size());
        all.forEach((tag, value) ->
                out.putShort(tag.shortValue()).putShort((short) 3).putInt(1).putInt(value << 16));
        return out.array();
    }
}
