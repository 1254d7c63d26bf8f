package dev.weft.models.decoder;

import static dev.weft.models.decoder.DecodeError.BAD_DATA;
import static dev.weft.models.decoder.DecodeError.TRUNCATED;

/** The bits of one restart interval, without stuffed zeros. It stops between a marker's FF and its code. */
final class BitReader {
    private final Bytes file;
    private boolean afterFf;
    private int buffer;
    private int count;

    BitReader(Bytes file) {
        this.file = file;
    }

    int read(int bits) {
        while (count < bits) {
            if (!refill()) {
                throw new Refusal(file.ended() ? TRUNCATED : BAD_DATA);
            }
        }
        count -= bits;
        return (buffer >> count) & ((1 << bits) - 1);
    }

    /** Whether no whole byte is left before the next marker or the end of the file. */
    boolean inLastByte() {
        return count < 8 && !refill();
    }

    /** Drops all that is left, and tells whether that was a whole byte or more. */
    boolean skipToMarker() {
        boolean any = false;
        for (; !inLastByte(); count = 0) {
            any = true;
        }
        return any;
    }

    /** Whether all that is left is the ones with which an encoder fills its last byte. */
    boolean onlyPadding() {
        return inLastByte() && (~buffer & ((1 << count) - 1)) == 0;
    }

    private boolean refill() {
        while (!file.ended() && !(afterFf && file.peek() != 0 && file.peek() != 0xFF)) {
            int value = file.next();
            if (value != 0xFF) {
                buffer = (buffer << 8) | (afterFf ? 0xFF : value);
                count += 8;
                afterFf = false;
                return true;
            }
            afterFf = true;
        }
        return false;
    }
}
