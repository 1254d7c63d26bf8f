package dev.weft.models.j2k.tier1;

/**
 * A coded code-block.
 *
 * @param planes the bits of its greatest magnitude; 0 if all its values are 0, and then it has no bytes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Codeword(int planes, byte[] bytes) {
    /** The first plane has only a cleanup pass, and every other has three passes. */
    public int passes() {
        return Math.max(0, 3 * planes - 2);
    }
}
