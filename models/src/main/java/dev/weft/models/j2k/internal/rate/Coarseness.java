package dev.weft.models.j2k.internal.rate;

import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Subband;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;

/**
 * What rate control steers: the logarithm of the step over the generated one, in 16ths of a bit-plane. A code-block can
 * only drop whole planes, and a mix of two steps costs up to 1 dB. So a lossy frame also picks one of four scales, a
 * quarter of a plane apart, and its header gives the steps of that one.
 */
public final class Coarseness {
    public static final int FRACTION_BITS = 4;
    public static final int PLANE = 1 << FRACTION_BITS;
    public static final int EIGHT = 8;

    /** The scales, in eighths. Each takes one adder. */
    private static final List<Integer> EIGHTHS = List.of(8, 7, 6, 5);

    private final List<FileLayout> files;
    private final boolean lossy;

    public Coarseness(FileLayout file) {
        lossy = file.format().mode() == Mode.LOSSY;
        files = lossy
                ? EIGHTHS.stream()
                        .map(eighths -> new FileLayout(file.quantization().withBaseStep((double) EIGHT / eighths)))
                        .toList()
                : List.of(file);
    }

    /** For each scale. */
    public List<FileLayout> files() {
        return files;
    }

    /** It leaves no index but 0. */
    public int most() {
        var file = files.get(0);
        return PLANE
                * file.format().subbands().stream()
                        .mapToInt(subband -> file.magnitudeBits(subband) + 1 + spared(subband))
                        .max()
                        .orElseThrow();
    }

    /** For a frame that begins at that coarseness: the next above it, since a narrow dead zone costs less than a wide one. */
    public int scale(int first) {
        return first == 0 ? 0 : (first * files.size() / PLANE + 1) % files.size();
    }

    public static int eighths(int scale) {
        return EIGHTHS.get(scale);
    }

    /** The coarseness that a scale gives by itself. */
    public static int of(int scale) {
        return (int) Math.round(PLANE * StrictMath.log((double) EIGHT / eighths(scale)) / StrictMath.log(2));
    }

    /** The planes by which a subband stays finer. Lossy steps weigh subbands alike, but the 5/3 has no steps. */
    public int spared(Subband subband) {
        return lossy ? 0 : Math.max(0, subband.level() - subband.orientation().gainBits());
    }

    /** For what is left of a coarseness after the nearest whole plane, from half a plane under it. */
    public static int threshold(int rest) {
        return (int) Math.round(Cut.ONE * StrictMath.pow(2, (double) rest / PLANE - 0.5));
    }

    public Cut cut(int coarseness, int scale, Subband subband) {
        int rounded = Math.max(0, coarseness - of(scale) - PLANE * spared(subband)) + PLANE / 2;
        return new Cut(eighths(scale), rounded / PLANE, threshold(rounded % PLANE));
    }
}
