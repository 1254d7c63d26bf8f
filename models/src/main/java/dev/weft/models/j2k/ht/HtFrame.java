package dev.weft.models.j2k.ht;

import dev.weft.models.picture.Picture;
import java.util.function.Supplier;

/** What an HTJ2K encoder made of a frame. */
public final class HtFrame {
    private final byte[] file;
    private final int coarseness;
    private final boolean shed;
    private final boolean truncated;
    private final Supplier<Picture> picture;

    HtFrame(byte[] file, int coarseness, boolean shed, boolean truncated, Supplier<Picture> picture) {
        this.file = file;
        this.coarseness = coarseness;
        this.shed = shed;
        this.truncated = truncated;
        this.picture = picture;
    }

    /** The codestream. It is empty if the frame was refused. */
    public byte[] file() {
        return file.clone();
    }

    /** By how many 16ths of a bit-plane the steps were larger than the generated ones as the frame began. */
    public int coarseness() {
        return coarseness;
    }

    /** Whether the budget may have cost any detail. If not, the file is {@link HtEncoderModel}'s, and if lossless exact. */
    public boolean shed() {
        return shed;
    }

    /** Whether code-blocks that did not fit were left out. */
    public boolean truncated() {
        return truncated;
    }

    /** What a decoder makes of the file, but for its rounding. */
    public Picture picture() {
        return picture.get();
    }
}
