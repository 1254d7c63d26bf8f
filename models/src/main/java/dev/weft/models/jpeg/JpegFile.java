package dev.weft.models.jpeg;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A JPEG file cut into its marker segments (T.81, B.1). As in libjpeg, fill bytes and stray bytes between segments are
 * passed over, and so is everything after the end marker.
 *
 * <pre>{@code
 * JpegFile file = JpegFile.parse(bytes);
 * int width = file.frame().width();
 * byte[] coded = file.segments(Marker.SOS).get(0).scanData();
 * }</pre>
 */
public final class JpegFile {
    /** The largest file that Weft's readers load. */
    public static final int MAX_BYTES = 256 << 20;

    private static final int MAX_SEGMENTS = 100_000;
    private static final int TEM = 0x01;
    private static final int SOF_JPEG_LS = 0xF7;

    private final List<Segment> segments;

    private JpegFile(List<Segment> segments) {
        this.segments = List.copyOf(segments);
    }

    /** Whether the bytes start as a JPEG file does. */
    public static boolean hasSignature(byte[] bytes) {
        return bytes.length >= 2 && u8(bytes, 0) == 0xFF && u8(bytes, 1) == Marker.SOI;
    }

    /** The bytes of a file that starts as a JPEG file does, whatever follows; empty for any other file. */
    public static Optional<byte[]> bytesOf(Path file) {
        return InputFile.read(file, () -> {
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            try (var in = Files.newInputStream(file)) {
                if (!hasSignature(in.readNBytes(2))) {
                    return Optional.empty();
                }
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new BadInputException("the file is past the limit of " + (MAX_BYTES >> 20)
                        + " MB for a JPEG; crop the picture or scale it down");
            }
            return Optional.of(Files.readAllBytes(file));
        });
    }

    /** Cuts up a whole file, or throws {@link BadInputException} with the place at which it breaks off. */
    public static JpegFile parse(byte[] bytes) {
        if (!hasSignature(bytes)) {
            throw new BadInputException("not a JPEG file: it does not start with FF D8");
        }
        List<Segment> segments = new ArrayList<>();
        for (int at = nextMarker(bytes, 2); u8(bytes, at + 1) != Marker.EOI; ) {
            int marker = u8(bytes, at + 1);
            int end = at + 2 + ((u8(bytes, at + 2) << 8) | u8(bytes, at + 3));
            if (end < at + 4 || marker == Marker.SOI) {
                throw new BadInputException("the marker at byte " + at + " is damaged; save or copy the file again");
            }
            if (marker == SOF_JPEG_LS) {
                throw new BadInputException("this is JPEG-LS, another format than JPEG; convert it first");
            }
            if (segments.size() == MAX_SEGMENTS) {
                throw new BadInputException("the file is past the limit of " + MAX_SEGMENTS + " segments");
            }
            int next = nextMarker(bytes, end);
            byte[] scanData = Arrays.copyOfRange(bytes, end, marker == Marker.SOS ? next : end);
            segments.add(new Segment(marker, at, Arrays.copyOfRange(bytes, at + 4, end), scanData));
            at = next;
        }
        return new JpegFile(segments);
    }

    /** The segments between the start and end markers, in order. */
    public List<Segment> segments() {
        return segments;
    }

    public List<Segment> segments(int marker) {
        return segments.stream().filter(segment -> segment.marker() == marker).toList();
    }

    /** The frame header, with the height filled in if the file gives it only after the first scan. */
    public Frame frame() {
        Frame frame = segments.stream()
                .filter(segment -> Marker.isFrame(segment.marker()))
                .findFirst()
                .map(Frame::parse)
                .orElseThrow(() -> new BadInputException("the file has no frame header, so it holds no picture"));
        List<Segment> lines = segments(Marker.DNL);
        if (frame.height() > 0 || lines.isEmpty()) {
            return frame;
        }
        return new Frame(
                frame.marker(), frame.precision(), frame.width(), lines.get(0).u16(0), frame.components());
    }

    /** Finds the next marker that ends coded data, which stuffed zeros, fill bytes and restarts do not. */
    private static int nextMarker(byte[] bytes, int from) {
        for (int at = from; ; at++) {
            if (u8(bytes, at) == 0xFF) {
                int code = u8(bytes, at + 1);
                if (code > TEM && code != 0xFF && !Marker.isRestart(code)) {
                    return at;
                }
            }
        }
    }

    private static int u8(byte[] bytes, int at) {
        if (at >= bytes.length) {
            throw new BadInputException("truncated: the file ends at byte " + bytes.length
                    + ", before JPEG's end marker; save or copy it again");
        }
        return bytes[at] & 0xFF;
    }
}
