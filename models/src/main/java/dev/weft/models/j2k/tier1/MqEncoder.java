package dev.weft.models.j2k.tier1;

import java.io.ByteArrayOutputStream;

/** The adaptive binary arithmetic coder of T.800 annex C. It makes one codeword. */
final class MqEncoder {
    /** Table C.2: the less probable symbol's share Qe, and the next state after a more and a less probable symbol. */
    private static final int[][] STATES = {
        {0x5601, 1, 1}, {0x3401, 2, 6}, {0x1801, 3, 9}, {0x0AC1, 4, 12}, {0x0521, 5, 29}, {0x0221, 38, 33},
        {0x5601, 7, 6}, {0x5401, 8, 14}, {0x4801, 9, 14}, {0x3801, 10, 14}, {0x3001, 11, 17}, {0x2401, 12, 18},
        {0x1C01, 13, 20}, {0x1601, 29, 21}, {0x5601, 15, 14}, {0x5401, 16, 14}, {0x5101, 17, 15}, {0x4801, 18, 16},
        {0x3801, 19, 17}, {0x3401, 20, 18}, {0x3001, 21, 19}, {0x2801, 22, 19}, {0x2401, 23, 20}, {0x2201, 24, 21},
        {0x1C01, 25, 22}, {0x1801, 26, 23}, {0x1601, 27, 24}, {0x1401, 28, 25}, {0x1201, 29, 26}, {0x1101, 30, 27},
        {0x0AC1, 31, 28}, {0x09C1, 32, 29}, {0x08A1, 33, 30}, {0x0521, 34, 31}, {0x0441, 35, 32}, {0x02A1, 36, 33},
        {0x0221, 37, 34}, {0x0141, 38, 35}, {0x0111, 39, 36}, {0x0085, 40, 37}, {0x0049, 41, 38}, {0x0025, 42, 39},
        {0x0015, 43, 40}, {0x0009, 44, 41}, {0x0005, 45, 42}, {0x0001, 45, 43}, {0x5601, 46, 46}
    };

    /** The state that does not adapt. */
    static final int UNIFORM = 46;

    private static final int HALF = 0x8000;
    private static final int CARRY = 1 << 27;

    private final int[] states;
    private final int[] probable;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** The standard's registers A, C and CT. */
    private int interval = HALF;

    private int code;
    private int shiftsLeft = 12;

    /** The byte that a carry may still reach; negative before the first. */
    private int pending = -1;

    /** A context for each first state. */
    MqEncoder(int[] firstStates) {
        states = firstStates.clone();
        probable = new int[states.length];
    }

    void encode(int context, int bit) {
        int state = states[context];
        int share = STATES[state][0];
        boolean expected = bit == probable[context];
        interval -= share;
        if (expected && interval >= HALF) {
            code += share;
            return;
        }
        // The more probable symbol gets the larger part, whichever that has become.
        if (expected == (interval < share)) {
            interval = share;
        } else {
            code += share;
        }
        if (!expected && (state == 0 || state == 6 || state == 14)) {
            probable[context] = bit;
        }
        states[context] = STATES[state][expected ? 1 : 2];
        do {
            interval <<= 1;
            code <<= 1;
            if (--shiftsLeft == 0) {
                byteOut();
            }
        } while (interval < HALF);
    }

    /** Ends the codeword with as many ones as the interval allows, which a decoder supplies by itself. */
    byte[] flush() {
        int end = code + interval;
        code |= 0xFFFF;
        code -= code >= end ? HALF : 0;
        for (int i = 0; i < 2; i++) {
            code <<= shiftsLeft;
            byteOut();
        }
        if (pending != 0xFF) {
            bytes.write(pending);
        }
        return bytes.toByteArray();
    }

    /** The byte after 0xFF has only seven bits of code, so that it can take a carry and is never a marker. */
    private void byteOut() {
        if (pending != 0xFF && code >= CARRY) {
            pending++;
            code -= CARRY;
        }
        if (pending >= 0) {
            bytes.write(pending);
        }
        shiftsLeft = pending == 0xFF ? 7 : 8;
        pending = code >> (27 - shiftsLeft);
        code &= (CARRY >> shiftsLeft) - 1;
    }
}
