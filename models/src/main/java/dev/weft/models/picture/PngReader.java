package dev.weft.models.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;

/** PNG through ImageIO, which checks no checksum and loses the transparent level of grey below 8 bits. */
final class PngReader {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int MAX_DEFLATE_RATIO = 1032;
    private static final Set<String> VITAL = Set.of("IHDR", "PLTE", "tRNS", "IDAT");
    private static final Set<String> KEPT = Set.of("IHDR", "tRNS", "eXIf", "acTL");
    private static final int MAX_KEPT = 1 << 20;

    private PngReader() {}

    static Picture read(Path file, Consumer<String> notices) throws IOException {
        return Decoding.run(Format.PNG, file, decoding -> {
            Map<String, byte[]> chunks = chunks(decoding.in());
            decoding.in().seek(0);
            ByteBuffer header = ByteBuffer.wrap(chunks.getOrDefault("IHDR", new byte[0]));
            long width = Integer.toUnsignedLong(header.getInt(0));
            long height = Integer.toUnsignedLong(header.getInt(4));
            int depth = header.get(8);
            int colourType = header.get(9);
            Limits.checkSize(width, height);
            long leastBytes = width * height * depth * (colourType == 2 || colourType == 6 ? 3 : 1) / 8;
            Limits.checkLength(decoding.in().length(), leastBytes / MAX_DEFLATE_RATIO, "the pixels, however packed");

            var samples = new StoredSamples(decoding.firstImage());
            byte[] key = chunks.get("tRNS");
            if (key != null && colourType == 0 && depth < 8) {
                int max = (1 << depth) - 1;
                samples = samples.withTransparentGrey(Picture.rescale(key[1] & max, max, 255));
            }
            byte[] exif = chunks.get("eXIf");
            if (exif != null) {
                Orientation.noteExif(exif, notices);
            }
            if (chunks.containsKey("acTL")) {
                Decoding.noteSeveral(notices);
            }
            return samples.toPicture(notices);
        });
    }

    /** Checks every chunk up to the last, and returns the few that are needed here. */
    private static Map<String, byte[]> chunks(ImageInputStream in) throws IOException {
        if (in.readLong() != SIGNATURE) {
            throw new BadInputException("the PNG signature is altered at bytes 4 to 7, as by a transfer in text mode;"
                    + " copy the file again as binary");
        }
        Map<String, byte[]> kept = new HashMap<>();
        byte[] buffer = new byte[1 << 16];
        while (true) {
            long start = in.getStreamPosition();
            long length = in.readUnsignedInt();
            in.readFully(buffer, 0, 4);
            String type = new String(buffer, 0, 4, ISO_8859_1);
            long end = start + 12 + length;
            Limits.checkLength(in.length(), end, "the chunk at byte " + start);
            if (type.equals("IEND")) {
                return kept;
            }
            if (VITAL.contains(type) && !checksumHolds(in, start + 4, length + 4, buffer)) {
                throw new BadInputException("the " + type + " chunk at byte " + start
                        + " fails its checksum, so the file is damaged; save or copy it again");
            }
            if (KEPT.contains(type) && length <= MAX_KEPT) {
                byte[] data = new byte[(int) length];
                in.seek(start + 8);
                in.readFully(data);
                kept.putIfAbsent(type, data);
            }
            in.seek(end);
        }
    }

    private static boolean checksumHolds(ImageInputStream in, long start, long length, byte[] buffer)
            throws IOException {
        var crc = new CRC32();
        in.seek(start);
        for (long left = length; left > 0; left -= buffer.length) {
            int count = (int) Math.min(left, buffer.length);
            in.readFully(buffer, 0, count);
            crc.update(buffer, 0, count);
        }
        return crc.getValue() == in.readUnsignedInt();
    }
}
