package dev.weft.models.j2k.internal.ht;

import dev.weft.models.BadInputException;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.Subband;
import dev.weft.models.j2k.internal.Markers;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * What is fixed before the first pixel. A stripe is the 2^levels rows that give the deepest level one. A precinct is a
 * stripe high and one code-block wide, so a packet has at most three blocks and its tag trees are single nodes.
 * Packets go by position, then component, then resolution.
 */
public final class FileLayout {
    public static final int MIN_LEVELS = 3;
    public static final int BLOCK_WIDTH_BITS = 8;
    public static final int BLOCK_WIDTH = 1 << BLOCK_WIDTH_BITS;

    /** Beyond this, CAP cannot state the count exactly. */
    private static final int MOST_PLANES = 27;

    private static final int HT_CAPABILITY = 0x4000;
    private static final int PART_15 = 0x0002_0000;
    private static final int IRREVERSIBLE = 0x20;
    private static final byte OWN_PRECINCTS = 1;
    private static final byte BY_POSITION = 3;
    private static final byte HT_BLOCKS = 0x40;

    private final Quantization quantization;
    private final DwtFormat format;
    private final int guardBits;

    public FileLayout(Quantization quantization) {
        this.quantization = quantization;
        format = quantization.dwt();
        if (format.levels() < MIN_LEVELS) {
            throw new BadInputException("an HTJ2K file cannot have " + format.levels() + " levels; give 3, 4 or 5");
        }
        // FFmpeg refuses a quad whose exponent is one more than the planes, so a plane is kept spare.
        guardBits = format.subbands().stream()
                .mapToInt(subband -> magnitudeBits(subband) + 2 - Markers.exponent(quantization, subband))
                .reduce(1, Math::max);
        if (mostPlanes() > MOST_PLANES) {
            throw new BadInputException("these steps give indices of " + mostPlanes() + " bits, but at most "
                    + MOST_PLANES + " can be coded; give larger steps");
        }
    }

    public Quantization quantization() {
        return quantization;
    }

    public DwtFormat format() {
        return format;
    }

    public int stripeRows() {
        return 1 << format.levels();
    }

    /** LL for resolution 0, and then HL, LH and HH of each level from the deepest. */
    public List<Subband> subbands(int resolution) {
        return format.subbands().subList(Math.max(0, 3 * resolution - 2), 3 * resolution + 1);
    }

    /** No picture gives an index of the subband more bits, besides its sign. */
    public int magnitudeBits(Subband subband) {
        if (format.mode() == Mode.LOSSLESS && subband.level() == 1) {
            // A high-pass step at most doubles the span of its input, and a low-pass one grows it by half.
            return format.sampleBits() + (format.components() == 1 ? 1 : 2);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(quantization.peak(subband));
    }

    /** The standard's Mb: the bit-planes that the header allows a subband. */
    public int planes(Subband subband) {
        return guardBits + Markers.exponent(quantization, subband) - 1;
    }

    /** All that comes before the first packet. Only the size varies, and it stands in the same places for any. */
    public byte[] header(int width, int height) {
        int precision = Math.max(0, mostPlanes() - 8) | (format.mode() == Mode.LOSSY ? IRREVERSIBLE : 0);
        return Markers.contents(ByteBuffer.allocate(256)
                .putShort(Markers.SOC)
                .put(Markers.imageSize(HT_CAPABILITY, format, width, height))
                .put(Markers.segment(
                        Markers.CAP, Markers.fields().putInt(PART_15).putShort((short) precision)))
                .put(Markers.segment(Markers.COD, codingStyle()))
                .put(Markers.steps(quantization, guardBits))
                .put(Markers.tilePart(0))
                .putShort(Markers.SOD));
    }

    /** A copy of a whole codestream whose SOT gives the tile's length, which is not known when the header leaves. */
    public byte[] withTileLength(byte[] codestream) {
        int start = header(0, 0).length - Markers.tilePart(0).length - Short.BYTES;
        return ByteBuffer.wrap(codestream.clone())
                .put(start, Markers.tilePart(codestream.length - start - Short.BYTES))
                .array();
    }

    private ByteBuffer codingStyle() {
        var style = Markers.fields().put(OWN_PRECINCTS).put(BY_POSITION).putShort((short) 1);
        style.put((byte) (format.components() == 3 ? 1 : 0)).put((byte) format.levels());
        // Sides are given as powers of two, less 2. Level 1's blocks are half a stripe high.
        style.put((byte) (BLOCK_WIDTH_BITS - 2)).put((byte) (format.levels() - 3));
        style.put(HT_BLOCKS).put((byte) (format.mode() == Mode.LOSSLESS ? 1 : 0));
        for (int resolution = 0; resolution <= format.levels(); resolution++) {
            style.put((byte) ((resolution << 4) | (BLOCK_WIDTH_BITS + Integer.signum(resolution))));
        }
        return style;
    }

    public int mostPlanes() {
        return format.subbands().stream().mapToInt(this::planes).max().orElseThrow();
    }
}
