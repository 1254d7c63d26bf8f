package dev.weft.sim;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import java.nio.file.Path;

/** Small designs, good and bad, for the benches to run. */
final class Samples {
    private Samples() {}

    /** Subtracts a plain input from each word, two cycles later, and counts the words. */
    static final class Subtractor extends Component {
        final Stream<Num> in = inputStream(signed(8));
        final Num offset = input(range(1, 100));
        final Stream<Num> out;
        final Num seen;

        Subtractor() {
            var count = register(unsigned(16), 0);
            when(in.fire(), () -> count.assign(count.plus(1).modulo(count.type())));
            out = outputStream(in.map(word -> word.minus(offset)).registered().registered());
            seen = output(count);
        }
    }

    /** Its lanes are wider than a long, and straddle the 64-bit slots of their port. */
    static final class Wide extends Component {
        final Stream<Vec<Num>> in = inputStream(Type.vec(signed(70), 2));
        final Stream<Vec<Num>> out = outputStream(in.registered());
    }

    static final class TwoClocks extends Component {
        final Stream<Num> in = inputStream(signed(8));
        final Stream<Num> out = outputStream(in.registered());
        final ClockDomain slow = clockDomain("slow");
        final Stream<Num> slowIn = inDomain(slow, () -> inputStream(signed(8)));
        final Stream<Num> slowOut = inDomain(slow, () -> outputStream(slowIn.registered()));
    }

    /** Offers a new word in every cycle, taken or not. */
    static final class Restless extends Component {
        final Stream<Num> out = outputStream(unsigned(4));

        Restless() {
            out.valid.assign(true);
            out.data.assign(counter(16).stepWhen(Bool.of(true)).value);
        }
    }

    static final class Accumulator extends Component {
        final Bool enable = input(Bool.TYPE);
        final Num sample = input(signed(90));
        final Num total;
        final Bool negative;

        Accumulator() {
            var sum = register(signed(100), 0);
            when(enable, () -> sum.assign(sum.plus(sample).saturate(sum.type())));
            total = output(sum);
            negative = output(sum.below(0));
        }
    }

    /** Passes words through the entity "own" of a VHDL file, whose ports are a and y. */
    static final class Boxed extends Component {
        final Stream<Bits> in = inputStream(Type.bits(4));
        final Stream<Bits> out;

        Boxed(Path file) {
            var box = instance(new Own(file));
            box.a.assign(in.data);
            var passed = in.map(word -> box.y);
            out = outputStream(passed);
        }
    }

    static final class Own extends BlackBox {
        final Bits a = input(Type.bits(4));
        final Bits y = output(Type.bits(4));

        Own(Path file) {
            super("own");
            source(file);
        }
    }
}
