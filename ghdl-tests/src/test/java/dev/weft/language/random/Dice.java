package dev.weft.language.random;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.NumType;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Random choices that favour the places where arithmetic fails. */
final class Dice {
    /** Crowded round the sizes of an int and of a long, where engines change their representation. */
    private static final List<Integer> WIDTHS =
            List.of(1, 1, 2, 2, 3, 4, 5, 7, 8, 9, 12, 16, 18, 30, 31, 32, 33, 48, 62, 63, 64, 65, 66, 100, 128, 130);

    private final Random random;

    Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T among(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    int width() {
        return among(WIDTHS);
    }

    NumType type() {
        return integers().shiftRight(oneIn(2) ? 0 : between(-3, 9));
    }

    NumType integers() {
        var whole = filling();
        return oneIn(2) ? whole : within(whole);
    }

    NumType filling() {
        return oneIn(2) ? signed(width()) : unsigned(width());
    }

    NumType within(NumType type) {
        var one = raw(type);
        var other = raw(type);
        return range(one.min(other), one.max(other)).shiftRight(type.fractionBits());
    }

    BigInteger raw(NumType type) {
        var span = type.rawMax().subtract(type.rawMin());
        var anywhere = new BigInteger(span.bitLength() + 8, random).mod(span.add(BigInteger.ONE));
        var power = BigInteger.ONE.shiftLeft(between(0, type.width())).add(BigInteger.valueOf(between(-1, 1)));
        var value =
                switch (between(0, 9)) {
                    case 0 -> type.rawMin();
                    case 1 -> type.rawMax();
                    case 2 -> BigInteger.valueOf(between(-2, 2));
                    case 3 -> oneIn(2) ? power : power.negate();
                    default -> type.rawMin().add(anywhere);
                };
        return value.max(type.rawMin()).min(type.rawMax());
    }
}
