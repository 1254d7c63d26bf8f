package dev.weft.benchmark;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import java.util.Random;

/** A direct-form filter. Its sum is one chain of adders as long as the filter, the worst case for a recursive pass. */
final class Fir extends Component {
    final Num sample = input(signed(8));
    final Num filtered;

    Fir(int taps) {
        Num tap = sample;
        Num sum = Num.of(0);
        for (int weight : weights(taps)) {
            tap = delay(tap, 1);
            sum = sum.plus(tap.times(weight));
        }
        filtered = output(sum);
    }

    static int[] weights(int taps) {
        return new Random(1).ints(taps, 1, 128).toArray();
    }
}
