package dev.weft.models.j2k;

import java.util.ArrayList;
import java.util.List;

/**
 * One subband of a decomposition. Its coefficients lie among the picture's rows and columns, where lifting in place
 * leaves them:
 *
 * <pre>
 * LL2 HL1 HL2 HL1
 * LH1 HH1 LH1 HH1
 * LH2 HL1 HH2 HL1
 * LH1 HH1 LH1 HH1
 * </pre>
 *
 * @param level from 1, the finest
 */
public record Subband(Orientation orientation, int level) {
    /** The subbands of that many levels from the lowest frequency up, as a file lists them. */
    public static List<Subband> all(int levels) {
        List<Subband> all = new ArrayList<>(List.of(new Subband(Orientation.LL, levels)));
        for (int level = levels; level >= 1; level--) {
            for (var orientation : List.of(Orientation.HL, Orientation.LH, Orientation.HH)) {
                all.add(new Subband(orientation, level));
            }
        }
        return List.copyOf(all);
    }

    /** The subband of the coefficient at a row and column of the picture. */
    public static Subband at(int row, int column, int levels) {
        int evenBits = Math.min(Integer.numberOfTrailingZeros(row | column), levels - 1);
        return new Subband(Orientation.of(2 * ((row >> evenBits) & 1) + ((column >> evenBits) & 1)), evenBits + 1);
    }

    /** Its place in {@link #all}. */
    public int index(int levels) {
        return 3 * (levels - level) + orientation.code();
    }

    /** The picture's column that holds its column {@code x}. */
    public int column(int x) {
        return (2 * x + orientation.across()) << (level - 1);
    }

    /** The picture's row that holds its row {@code y}. */
    public int row(int y) {
        return (2 * y + orientation.down()) << (level - 1);
    }

    /** It is 0 in a picture that is too narrow for the level. */
    public int width(int pictureWidth) {
        return ((pictureWidth - 1 - column(0)) >> level) + 1;
    }

    public int height(int pictureHeight) {
        return ((pictureHeight - 1 - row(0)) >> level) + 1;
    }

    /** For example {@code HL3}. */
    @Override
    public String toString() {
        return orientation.name() + level;
    }
}
