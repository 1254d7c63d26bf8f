package dev.weft.generators.j2k.internal.ht;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Vec;
import dev.weft.models.j2k.internal.ht.FileLayout;
import java.util.List;

/**
 * Turns indices into the cleanup pass's three streams of codes, in a pipeline that has no gaps within a block. So a
 * quad is worked out beside its first sample, and finds the others in the stages behind it.
 */
final class QuadAnalyser extends Component {
    /** The nearest sample above the next quad comes this many words after a quad's first. */
    private static final int REACH = 4;

    /** Something for a stream that must take it when the pipeline moves. */
    record Offer<T extends Data<T>>(Bool valid, T data) implements Bundle<Offer<T>> {}

    final Bool enable = input(Bool.TYPE);

    /** False only between blocks. */
    final Bool present = input(Bool.TYPE);

    final QuadSample sample;
    final Offer<Code> magSgn;
    final Offer<Code> vlc;
    final Offer<Token> mel;

    private final Pipeline pipe = pipeline(enable);
    private final Num column = register(unsigned(FileLayout.BLOCK_WIDTH_BITS), 0);
    private final Bool lower = register(false);
    private final Bool inFirstRow = register(true);

    /** The sideband of a sample, as are the next two. */
    private final Bool beginsQuad;

    private final Bool beginsRow;
    private final Bool firstRow;

    QuadAnalyser(NumType index) {
        describe("Finds each quad's context and exponent bound, and from them its codes for MagSgn, VLC and MEL.");
        sample = input(QuadSample.type(index));
        follow();
        var x = pipe.sample(column);
        var isLower = pipe.sample(lower);
        firstRow = pipe.sample(inFirstRow);
        beginsQuad = present.andNot(x.bit(0)).andNot(isLower);
        beginsRow = x.is(0);

        comment("Each sample's magnitude less one, and its exponent");
        int bits = index.width();
        var negative = sample.data().below(0);
        var significant = pipe.stage(sample.data().isNot(0));
        var lessOne = pipe.stage(
                negative.mux(sample.data().invert(), sample.data().minus(1)).modulo(unsigned(bits - 1)));
        var exponent = pipe.stage(significant.mux(exponentOf(lessOne), Num.of(0)));

        comment("The exponents of the row above");
        var line = ram(exponent.type(), FileLayout.BLOCK_WIDTH);
        line.write(
                enable.and(pipe.live(pipe.at(exponent, isLower))),
                pipe.live(pipe.at(exponent, x)),
                pipe.live(exponent));
        var above = pipe.stage(firstRow.or(sample.outside())
                .mux(Num.of(0), pipe.read(line, firstRow.or(isLower).not(), x)));

        var quad = analyse(exponent, above, x.bit(1));
        comment("Look up the codeword");
        var codeword = new CodewordTable(pipe).find(quad);

        comment("MagSgn gets the bits of a sample that the bound and the codeword leave open");
        var bound = pipe.stageWhen(pipe.at(pipe.cycleOf(codeword) - 1, beginsQuad), quad.bound());
        var place = Bits.concat(pipe.at(bound, x.bit(0)), pipe.at(bound, isLower));
        var known = codeword.known().at(place.toUnsigned()).toNum();
        var length = pipe.stage(significant.mux(bound.minus(known).saturate(exponent.type()), Num.of(0)));
        var value = Bits.concat(pipe.at(length, lessOne), pipe.at(length, negative));
        var code = new Code(value.and(Bits.mask(bits, length)), length, pipe.at(length, sample.last()));
        // A 0 has no bits, and is offered only to end a block.
        magSgn = output(new Offer<>(
                pipe.live(pipe.valid(pipe.cycleOf(code)).and(present).and(significant.or(sample.last()))),
                pipe.live(code)));

        comment("VLC and MEL get a pair of quads in four turns");
        var pairs = new PairCoder(pipe, quad, codeword);
        vlc = output(pairs.vlc());
        mel = output(pairs.mel());
    }

    private void follow() {
        when(enable.and(present), () -> {
            var endsColumn = lower.or(sample.single());
            lower.assign(endsColumn.not());
            when(sample.endOfRow(), () -> {
                        column.assign(0);
                        inFirstRow.assign(sample.last());
                    })
                    .elseWhen(endsColumn, column::increment);
        });
    }

    /** The bits of 2 lessOne + 1. */
    private static Num exponentOf(Num lessOne) {
        Num exponent = Num.of(1);
        for (int i = 0; i < lessOne.width(); i++) {
            exponent = lessOne.bit(i).mux(Num.of(i + 2L), exponent);
        }
        return exponent;
    }

    private Quad analyse(Num exponent, Num above, Bool second) {
        comment("Gather a quad, and what lies above it");
        int cycle = pipe.cycleOf(exponent) + REACH;
        var single = pipe.at(cycle, sample.single());
        var exponents = pipe.stage(Vec.of(List.of(
                pipe.at(cycle, exponent),
                single.mux(Num.of(0), later(cycle, 1, exponent)),
                single.mux(later(cycle, 1, exponent), later(cycle, 2, exponent)),
                single.mux(Num.of(0), later(cycle, 3, exponent)))));
        var endsRow = single.mux(later(cycle, 1, sample.endOfRow()), later(cycle, 3, sample.endOfRow()));
        var endsBlock = single.mux(later(cycle, 1, sample.last()), later(cycle, 3, sample.last()));
        var northEast = pipe.stage(single.mux(later(cycle, 1, above), later(cycle, 2, above)));
        var northFar =
                pipe.stage(endsRow.mux(Num.of(0), single.mux(later(cycle, 2, above), later(cycle, REACH, above))));
        var aboveRight = pipe.stage(northEast.max(northFar));
        var aboveLeft = pipe.stage(beginsRow.mux(pipe.at(aboveRight, above), ofQuadBefore(aboveRight)));

        comment("Its context, from the significance of its neighbours");
        var significant = pipe.stage(exponents.map(each -> each.isNot(0)));
        var before = ofQuadBefore(
                Vec.of(List.of(significant.get(0).or(significant.get(1)), significant.get(2), significant.get(3))));
        var left = pipe.stage(before.map(flag -> flag.andNot(pipe.at(significant, beginsRow))));
        var around = Vec.of(List.of(aboveLeft.isNot(0), left.get(1).or(left.get(2)), aboveRight.isNot(0)));
        var context = pipe.stage(sample.outside().mux(Bits.of(3, 0), firstRow.mux(left.bits(), around.bits())));

        comment("Its exponent bound, and by how much that exceeds the prediction from above");
        var greatest = pipe.stage(pipe.stage(exponents.get(0).max(exponents.get(1)))
                .max(pipe.stage(exponents.get(2).max(exponents.get(3)))));
        var several = Rom.of(16, set -> Integer.bitCount(set) > 1 ? 1 : 0)
                .at(significant.bits().toUnsigned())
                .is(1);
        var highestAbove = pipe.stage(several.mux(aboveLeft.max(aboveRight), Num.of(0)));
        var predicted = pipe.stage(Tables.of(highestAbove, highest -> Math.max(1, highest - 1)));
        var reaches = pipe.stage(exponents.map(each -> each.is(greatest)));
        var excess = greatest.minus(predicted);
        var exceeds = excess.above(0);
        return new Quad(
                beginsQuad,
                second,
                sample.outside(),
                firstRow,
                endsBlock,
                context,
                significant,
                pipe.stage(reaches.map(flag -> flag.and(exceeds))),
                pipe.stage(exceeds.mux(greatest, predicted)),
                pipe.stage(excess.max(Num.of(0))));
    }

    /** Of the word that came so many after the one in that cycle. */
    private <T extends Data<T>> T later(int cycle, int words, T value) {
        return pipe.live(pipe.at(cycle - words, value));
    }

    private <T extends Data<T>> T ofQuadBefore(T value) {
        return pipe.live(pipe.stageWhen(pipe.at(value, beginsQuad), value));
    }
}
