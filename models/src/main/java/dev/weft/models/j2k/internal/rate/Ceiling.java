package dev.weft.models.j2k.internal.rate;

import dev.weft.models.j2k.Subband;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.ht.Packet;

/**
 * Keeps one file within its budget, by leaving out the code-blocks that do not fit. A byte for each packet is set aside
 * from the start. Blocks of the finer levels must also leave a cushion for each packet to come, so that the bottom of a
 * picture is at worst blurred, and not grey.
 */
public final class Ceiling {
    /** The cushion is at first over 2 to minus this power of the spare bytes, and at most twice that. */
    public static final int CUSHION_BITS = 4;

    private static final int EOC_BYTES = 2;

    /** No segment's length has more. */
    private static final int LENGTH_BITS = 15;

    private final int levels;
    private final int header;
    private long spare;
    private long cushion;
    private long perPacket = 1;

    public Ceiling(FileLayout file, int packets, long budget) {
        levels = file.format().levels();
        header = longestHeader(file);
        spare = budget - markerBytes(file) - packets;
        cushion = packets;
        while (cushion <= spare >> CUSHION_BITS) {
            cushion *= 2;
            perPacket *= 2;
        }
    }

    /** Of all that is no packet. */
    public static int markerBytes(FileLayout file) {
        return file.header(0, 0).length + EOC_BYTES;
    }

    /** A block is admitted before its packet's header is known, so it must leave room for the longest, at any scale. */
    public static int longestHeader(FileLayout file) {
        return Packet.longestHeader(file.mostPlanes(), LENGTH_BITS);
    }

    /** Whether its blocks may use the cushion. */
    public static boolean isCoarse(Subband subband, int levels) {
        return subband.level() == levels;
    }

    /** The bytes that are neither spent nor set aside. Below 0, the budget cannot be kept. */
    public long spare() {
        return spare;
    }

    public boolean admits(Subband subband, int bytes) {
        boolean fits = spare - bytes >= header + (isCoarse(subband, levels) ? 0 : cushion);
        spare -= fits ? bytes : 0;
        return fits;
    }

    public void endPacket(int headerBytes) {
        spare -= headerBytes - 1;
        cushion -= perPacket;
    }
}
