package dev.weft.models.j2k.internal;

import dev.weft.models.j2k.tier1.Codeword;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Tier 2: the code-blocks of one precinct of one component, in the only layer (T.800 B.9 and B.10). */
public final class Packet {
    private static final int FIRST_LENGTH_BITS = 3;

    private final HeaderBits header = new HeaderBits();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    public Packet() {
        // Not the short form of an empty packet.
        header.put(true);
    }

    /**
     * Adds a subband's share.
     *
     * @param blocks row by row, {@code width} to a row
     * @param planes the most that the file's header allows this subband
     */
    public void add(List<Codeword> blocks, int width, int planes) {
        var firstLayers = new TagTree(
                width,
                blocks.stream().mapToInt(block -> block.passes() > 0 ? 0 : 1).toArray());
        var emptyPlanes = new TagTree(
                width,
                blocks.stream().mapToInt(block -> planes - block.planes()).toArray());
        for (int i = 0; i < blocks.size(); i++) {
            var block = blocks.get(i);
            firstLayers.tell(i, 1, header);
            if (block.passes() > 0) {
                emptyPlanes.tell(i, Integer.MAX_VALUE, header);
                putPasses(block.passes());
                putLength(block.bytes().length, FIRST_LENGTH_BITS + bitLength(block.passes()) - 1);
                body.writeBytes(block.bytes());
            }
        }
    }

    public void writeTo(ByteArrayOutputStream file) {
        file.writeBytes(header.finish());
        file.writeBytes(body.toByteArray());
    }

    /** Table B.4: fields of growing size, each all ones if the count goes on in the next. */
    private void putPasses(int passes) {
        int rest = passes - 1;
        for (int size : new int[] {1, 1, 2, 5, 7}) {
            int full = (1 << size) - 1;
            header.put(Math.min(rest, full), size);
            if (rest < full) {
                return;
            }
            rest -= full;
        }
    }

    private void putLength(int length, int usualBits) {
        int more = Math.max(0, bitLength(length) - usualBits);
        header.put(-1, more);
        header.put(false);
        header.put(length, usualBits + more);
    }

    private static int bitLength(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
