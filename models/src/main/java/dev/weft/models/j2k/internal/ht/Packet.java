package dev.weft.models.j2k.internal.ht;

import dev.weft.models.j2k.internal.HeaderBits;
import java.io.ByteArrayOutputStream;

/** A packet's header and segments, for a precinct that has one code-block of each subband. */
public final class Packet {
    private static final int FIRST_LENGTH_BITS = 3;

    private final HeaderBits header = new HeaderBits();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public Packet() {
        header.put(true);
    }

    /** The most bytes in a header of three blocks. At most every other one has a stuffed bit. */
    public static int longestHeader(int zeroPlanes, int lengthBits) {
        return 2 * (1 + 3 * (1 + zeroPlanes + 2 * lengthBits)) / 15 + 2;
    }

    public void leaveOut() {
        header.put(false);
    }

    /** {@code zeroPlanes} counts the planes above the lowest that the segment has. */
    public void include(int zeroPlanes, byte[] segment) {
        header.put(true);
        // A zero for each, a one, and a zero for a single pass.
        header.put(0, zeroPlanes);
        header.put(0b10, 2);
        int bits = Math.max(FIRST_LENGTH_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(segment.length));
        header.put(-1, bits - FIRST_LENGTH_BITS);
        header.put(false);
        header.put(segment.length, bits);
        body.writeBytes(segment);
    }

    /** Ends the packet, and returns the size of its header. */
    public int writeTo(ByteArrayOutputStream file) {
        byte[] bytes = header.finish();
        file.writeBytes(bytes);
        file.writeBytes(body.toByteArray());
        return bytes.length;
    }
}
