package dev.weft.models.j2k;

import java.util.List;

/** Which filters made a subband: the first letter is for the rows' direction, the second for the columns'. */
public enum Orientation {
    LL(0, 0),
    HL(1, 0),
    LH(0, 1),
    HH(1, 1);

    private static final List<Orientation> BY_CODE = List.of(LL, HL, LH, HH);

    private final int across;
    private final int down;

    Orientation(int across, int down) {
        this.across = across;
        this.down = down;
    }

    public static Orientation of(int code) {
        return BY_CODE.get(code);
    }

    /** 0 to 3, as hardware tags it. */
    public int code() {
        return 2 * down + across;
    }

    /** 1 if it is high-pass along a row, and so lies in odd columns; otherwise 0. */
    public int across() {
        return across;
    }

    /** 1 if it is high-pass down a column, and so lies in odd rows; otherwise 0. */
    public int down() {
        return down;
    }

    /** The bits that its coefficients have beyond a sample's, nominally. */
    public int gainBits() {
        return across + down;
    }
}
