package dev.weft.models.j2k.tier1;

import dev.weft.models.j2k.Orientation;
import java.util.Arrays;

/**
 * EBCOT's bit-plane coder (T.800 annex D), with none of its optional styles: all passes go into one codeword.
 *
 * <pre>{@code
 * Codeword word = BlockCoder.encode(Orientation.HL, 64, values);
 * }</pre>
 */
public final class BlockCoder {
    /** The rows that are scanned together, column by column. */
    private static final int STRIPE = 4;

    /** A pass's work on one column of a stripe, from the place of its top to the place under its bottom. */
    private interface Pass {
        void column(int top, int end);
    }

    private final Orientation orientation;
    private final int width;
    private final int height;
    private final MqEncoder coder = new MqEncoder(Contexts.firstStates());

    /** The arrays have a border that never becomes significant, so that every coefficient has eight neighbours. */
    private final int pitch;

    private final int[] values;

    /** -1 or 1 once a coefficient is significant, and until then 0. */
    private final byte[] signs;

    /** The last plane in which a coefficient was coded. */
    private final int[] codedIn;

    private int plane;

    private BlockCoder(Orientation orientation, int width, int[] block) {
        this.orientation = orientation;
        this.width = width;
        height = block.length / width;
        pitch = width + 2;
        values = new int[pitch * (height + 2)];
        signs = new byte[values.length];
        codedIn = new int[values.length];
        Arrays.fill(codedIn, -1);
        for (int y = 0; y < height; y++) {
            System.arraycopy(block, y * width, values, place(0, y), width);
        }
    }

    /** Codes a block whose values are given row by row. */
    public static Codeword encode(Orientation orientation, int width, int[] values) {
        if (width < 1 || values.length % width != 0) {
            throw new IllegalArgumentException(values.length + " values are not whole rows of " + width);
        }
        int planes = Integer.SIZE
                - Integer.numberOfLeadingZeros(
                        Arrays.stream(values).map(Math::absExact).max().orElse(0));
        return new Codeword(
                planes, planes == 0 ? new byte[0] : new BlockCoder(orientation, width, values).code(planes));
    }

    /** In the first plane nothing is significant yet, so the first two passes code nothing. */
    private byte[] code(int planes) {
        for (plane = planes - 1; plane >= 0; plane--) {
            scan(this::propagateSignificance);
            scan(this::refineMagnitudes);
            scan(this::cleanUp);
        }
        return coder.flush();
    }

    private void scan(Pass pass) {
        for (int y = 0; y < height; y += STRIPE) {
            for (int x = 0; x < width; x++) {
                pass.column(place(x, y), place(x, Math.min(y + STRIPE, height)));
            }
        }
    }

    private void propagateSignificance(int top, int end) {
        for (int at = top; at < end; at += pitch) {
            if (signs[at] == 0 && context(at) != 0) {
                codeSignificance(at);
            }
        }
    }

    private void refineMagnitudes(int top, int end) {
        for (int at = top; at < end; at += pitch) {
            if (signs[at] != 0 && codedIn[at] != plane) {
                boolean first = Math.abs(values[at]) >> (plane + 1) == 1;
                coder.encode(Contexts.refinement(first, first && context(at) != 0), bit(at));
                codedIn[at] = plane;
            }
        }
    }

    private void cleanUp(int top, int end) {
        for (int at = isQuiet(top, end) ? codeRun(top) : top; at < end; at += pitch) {
            if (codedIn[at] != plane) {
                codeSignificance(at);
            }
        }
    }

    /** Whether a whole column is yet to be coded, and has nothing significant around it. */
    private boolean isQuiet(int top, int end) {
        for (int at = top; at < end; at += pitch) {
            if (codedIn[at] == plane || context(at) != 0) {
                return false;
            }
        }
        return end - top == STRIPE * pitch;
    }

    /** Codes a quiet column down to its first one, and gives the place under that. */
    private int codeRun(int top) {
        int zeros = 0;
        while (zeros < STRIPE && bit(top + zeros * pitch) == 0) {
            zeros++;
        }
        coder.encode(Contexts.RUN, zeros < STRIPE ? 1 : 0);
        if (zeros < STRIPE) {
            coder.encode(Contexts.UNIFORM, zeros >> 1);
            coder.encode(Contexts.UNIFORM, zeros & 1);
            codeSign(top + zeros * pitch);
        }
        return top + (zeros + 1) * pitch;
    }

    private void codeSignificance(int at) {
        coder.encode(context(at), bit(at));
        codedIn[at] = plane;
        if (bit(at) == 1) {
            codeSign(at);
        }
    }

    private void codeSign(int at) {
        int leaning = Contexts.signLeaning(signs[at - 1] + signs[at + 1], signs[at - pitch] + signs[at + pitch]);
        coder.encode(Contexts.sign(leaning), (values[at] < 0) == (leaning < 0) ? 0 : 1);
        signs[at] = (byte) Integer.signum(values[at]);
    }

    private int context(int at) {
        return Contexts.significance(
                orientation, around(at, 1), around(at, pitch), around(at, pitch - 1) + around(at, pitch + 1));
    }

    /** How many of two opposite neighbours are significant. */
    private int around(int at, int distance) {
        return (signs[at - distance] & 1) + (signs[at + distance] & 1);
    }

    private int bit(int at) {
        return (Math.abs(values[at]) >> plane) & 1;
    }

    private int place(int x, int y) {
        return (y + 1) * pitch + x + 1;
    }
}
