package dev.weft.generators.j2k.internal.stripes;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.TestMemory;
import dev.weft.generators.j2k.internal.buffer.Layout;
import java.util.Collections;

/** For tests: the slave of a {@link BurstPort}. Like an SDRAM it moves one word in a clock, in either direction. */
public final class BurstMemory extends TestMemory<BurstPort.Command, BurstPort.Response> {
    /**
     * How slow it is.
     *
     * @param overhead the clocks that it waits after each burst
     * @param latency the least clocks from reading a word to giving it
     * @param sixteenths the chance that it waits in any other clock, and likewise that it holds an answer back
     * @param dozes whether it also stops taking commands, or giving answers, for hundreds of clocks
     */
    public record Temper(int overhead, int latency, int sixteenths, boolean dozes) {
        /** What {@code weft sim} and the shipped bench have. */
        public static final Temper USUAL = new Temper(8, 24, 2, false);
    }

    /** No multiple of more than a run, so that a master which does not add it fails. */
    private static final long BASE = 0x8000_0F00L;

    private static final int ANSWERS = 256;

    /** It holds only the words that pictures up to {@code width} use, so that a simulator can afford it. */
    public BurstMemory(Bursts bursts, int width, Temper temper) {
        super(BurstPort.Command.type(bursts.wordBits()), BurstPort.Response.type(bursts.wordBits()), BASE);
        describe("For tests: an Avalon-MM memory with bursts, random waits and latency.");
        var layout = bursts.layout();
        int unitWords = layout.unit() / Bursts.LANES;
        int keptWords = Math.min(unitWords, Integer.highestOneBit(Math.max(width / Bursts.LANES, 1)));
        long words = (long) layout.words() / layout.unit() * keptWords;
        Layout.requireRam(words, "the simulated memory", "crop the picture, or reduce levels");
        var dice = dice();

        comment("Only a burst's first word has its address and its count");
        var left = register(range(0, BurstPort.LONGEST), 0).commented("words of the burst");
        var reading = register(false);
        var pause = register(range(0, temper.overhead()), 0);
        var waits = reading.or(pause.isNot(0)).or(falters(temper, dice.slice(3, 0), dice.slice(19, 8)));
        var writing = command.write().andNot(waits);
        var next = register(unsigned(32));
        var offset = command.address().minus(BASE).modulo(unsigned(32));
        var word = left.is(0).mux(Places.above(offset, Integer.numberOfTrailingZeros(bursts.wordBits() / 8)), next);
        var count = left.is(0).mux(command.burstcount(), left);
        when(pause.isNot(0), pause::decrement);
        when(command.read().andNot(waits).and(left.is(0)), () -> {
            reading.assign(true);
            next.assign(word);
            left.assign(count);
        });
        when(reading.or(writing), () -> {
            next.assign(word.plus(1).modulo(next.type()));
            left.assign(count.minus(1).assume(left.type(), reading.or(writing)));
            when(count.is(1), () -> {
                reading.assign(false);
                pause.assign(temper.overhead());
            });
        });

        comment("A word that it does not hold is lost");
        var unit = Places.above(word, Integer.numberOfTrailingZeros(unitWords));
        var held = unit.below(words / keptWords).and(word.modulo(unitWords).below(keptWords));
        var place = unit.shiftLeft(Integer.numberOfTrailingZeros(keptWords)).plus(word.modulo(keptWords));
        var address = place.saturate(range(0, words - 1));
        var fetched = bursts.unpacked(command.writedata()).map(index -> {
            var lane = ram(index.type(), (int) words);
            lane.write(writing.and(held), address, index);
            return lane.read(reading, address);
        });

        comment("Answer late");
        var pipe = pipeline(stream(reading, Bool.of(true)));
        var late = pipe.toStream(pipe.at(temper.latency(), pipe.sample(pipe.valid(1), fetched)));
        var answers = stream(late.takeWhen(Bool.of(true)), late.data).queued("answers", ANSWERS);
        var answering = answers.takeWhen(
                falters(temper, dice.slice(7, 4), dice.slice(30, 19)).not());
        var junk = Bits.concat(Collections.nCopies(bursts.wordBits() / 16, dice.slice(15, 0)));
        response.assign(new BurstPort.Response(waits, answering, answering.mux(bursts.packed(answers.data), junk)));
    }

    private Bool falters(Temper temper, Bits die, Bits longOdds) {
        var now = die.toUnsigned().below(temper.sixteenths());
        if (!temper.dozes()) {
            return now;
        }
        var dozing = register(false);
        when(
                longOdds.slice(11, 2).is(0),
                () -> dozing.assign(longOdds.slice(1, 0).is(0)));
        return now.or(dozing);
    }
}
