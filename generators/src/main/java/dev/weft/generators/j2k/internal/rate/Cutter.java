package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.models.j2k.internal.rate.Coarseness;
import dev.weft.models.j2k.internal.rate.Cut;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes each code-block's indices coarser, at one in each clock. Its model is {@link Cut}. */
final class Cutter extends Component implements StreamPart<QuadSample, QuadSample> {
    record Setting(Num planes, Num threshold) implements Bundle<Setting> {}

    private record Cutting(QuadSample sample, Setting setting) implements Bundle<Cutting> {}

    private record Weighed(QuadSample sample, Num worth) implements Bundle<Weighed> {}

    final Stream<QuadSample> in;
    final Stream<Setting> settings;
    final Num scale;
    final Stream<QuadSample> out;

    /** For each block, whether its worth is at most {@link Cut#FAINT}. */
    final Stream<Bool> faints;

    Cutter(NumType index, Type<Setting> setting, NumType scales) {
        describe("Scales each index, drops its low bit-planes, and clears it if it lies within the dead zone.");
        in = inputStream(QuadSample.type(index));
        settings = inputStream(setting);
        scale = input(scales);
        var current = settings.decoupled();
        var words = in.haltWhen(current.valid.not()).carrying(new Cutting(in.data, current.data));
        current.takeWhen(words.fire().and(in.data.last()));
        var weighed = cut(words, index).decoupled();

        comment("Add up each block's worth");
        var pending = register(false).commented("the block before is yet to be judged");
        var worth = register(range(0, 2L * Cut.FAINT - 1), 0);
        var enough = register(false);
        var last = weighed.data.sample().last();
        out = outputStream(weighed.haltWhen(last.and(pending)).map(Weighed::sample));
        var sum = worth.plus(weighed.data.worth());
        var faint = enough.not().and(sum.atMost(Cut.FAINT));
        when(weighed.fire(), () -> {
            worth.assign(last.mux(Num.of(0), sum.modulo(worth.type())));
            enough.assign(last.or(faint).not());
        });
        faints = outputStream(stream(pending, delay(faint, 1, pending.not())));
        pending.clearWhen(faints.ready).setWhen(weighed.fire().and(last));
    }

    private Stream<Weighed> cut(Stream<Cutting> words, NumType index) {
        comment("The middle of the index's interval, times the scale, in sixteenths of the new step");
        var pipe = pipeline(words);
        var sample = words.data.sample();
        var setting = words.data.setting();
        var size = unsigned(index.width() - 1);
        var halves = pipe.stage(
                Bits.concat(sample.data().abs().modulo(size), Bool.of(true)).toUnsigned());
        var scaled = scaled(pipe, halves).bits();
        var planes = setting.planes()
                .widen(unsigned(Math.max(3, setting.planes().width())))
                .bits();
        var roughly = pipe.stage(scaled.shiftRight(
                Bits.concat(planes.slice(planes.width() - 1, 2), Bits.of(2, 0)).toUnsigned()));
        var steps =
                pipe.stage(roughly.shiftRight(planes.slice(1, 0).toUnsigned())).toUnsigned();

        comment("What passes the threshold is at least 1");
        var whole = Places.above(steps, Cut.FRACTION_BITS).modulo(size);
        var small = pipe.stage(whole.below(2));
        var passes = pipe.stage(steps.modulo(2L * Cut.ONE).atLeast(setting.threshold()));
        var magnitude = pipe.stage(Bits.concat(whole.bits().slice(size.width() - 1, 1), small.mux(passes, whole.bit(0)))
                .toUnsigned());
        var value = Num.of(0).plusOrMinus(magnitude, sample.data().below(0)).modulo(index);
        var worth = Tables.of(magnitude.saturate(range(0, 3)), Cut::worth);
        return pipe.toStream(pipe.stage(new Weighed(sample.with(value), worth)));
    }

    /** In eighths, every scale is a power of two with another added or taken away. */
    private Num scaled(Pipeline pipe, Num value) {
        var now = pipe.sample(value, scale);
        Function<IntUnaryOperator, Num> times = factor -> pipe.stage(now.select(IntStream.rangeClosed(
                        0, scale.type().rawMax().intValueExact())
                .map(Coarseness::eighths)
                .mapToObj(eighths -> value.times(factor.applyAsInt(eighths)).round(0, FLOOR))
                .toList()));
        var base = times.apply(Cutter::base);
        var rest = times.apply(eighths -> Math.abs(eighths - base(eighths)));
        var less = pipe.stage(Tables.of(now, each -> Coarseness.eighths(each) < base(Coarseness.eighths(each)) ? 1 : 0)
                .is(1));
        return pipe.stage(base.plusOrMinus(rest, less).modulo(unsigned(value.width() + 3)));
    }

    private static int base(int eighths) {
        return Integer.highestOneBit(eighths + 1);
    }
}
