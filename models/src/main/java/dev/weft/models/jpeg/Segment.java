package dev.weft.models.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.models.BadInputException;
import java.nio.ByteBuffer;

/** A marker and its payload. A scan header also carries the entropy-coded data that follows it. */
public final class Segment {
    private static final int MAX_PAYLOAD = 65_533;

    private final int marker;
    private final int offset;
    private final byte[] payload;
    private final byte[] scanData;

    Segment(int marker, int offset, byte[] payload, byte[] scanData) {
        this.marker = marker;
        this.offset = offset;
        this.payload = payload;
        this.scanData = scanData;
    }

    /** A segment to be written. */
    public static Segment of(int marker, byte[] payload) {
        if (payload.length > MAX_PAYLOAD) {
            throw new IllegalArgumentException("a segment holds " + MAX_PAYLOAD + " bytes, not " + payload.length);
        }
        return new Segment(marker, 0, payload.clone(), new byte[0]);
    }

    public int marker() {
        return marker;
    }

    /** Where the marker lies in its file. */
    public int offset() {
        return offset;
    }

    /** The payload's length, without the marker and the length field. */
    public int length() {
        return payload.length;
    }

    public byte[] payload() {
        return payload.clone();
    }

    /** The coded data after a scan header, with its stuffed zeros and restart markers; empty for other segments. */
    public byte[] scanData() {
        return scanData.clone();
    }

    /** A byte of the payload. Reading past the end is the file's fault, and throws {@link BadInputException}. */
    public int u8(int index) {
        if (index >= payload.length) {
            throw fault("it is too short for what it declares");
        }
        return payload[index] & 0xFF;
    }

    public int u16(int index) {
        return (u8(index) << 8) | u8(index + 1);
    }

    /** Whether the payload starts with an identifier, such as {@code JFIF}. */
    public boolean startsWith(String identifier) {
        return new String(payload, 0, Math.min(payload.length, identifier.length()), ISO_8859_1).equals(identifier);
    }

    /** The segment as a file holds it. */
    public byte[] encode() {
        return ByteBuffer.allocate(4 + payload.length + scanData.length)
                .putShort((short) (0xFF00 | marker))
                .putShort((short) (payload.length + 2))
                .put(payload)
                .put(scanData)
                .array();
    }

    /** An error that gives this segment's place. */
    public BadInputException fault(String cause) {
        return new BadInputException(String.format("segment FF%02X at byte %s: %s", marker, offset, cause));
    }
}
