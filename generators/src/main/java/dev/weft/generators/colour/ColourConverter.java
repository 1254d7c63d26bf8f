package dev.weft.generators.colour;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.dsl.Rounding.FLOOR;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.DotProduct;
import dev.weft.generators.colour.internal.Channels;
import dev.weft.models.colour.ColourMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Multiplies each pixel by a colour matrix, at one pixel per clock. Pixels have their first channel in the high byte.
 *
 * <pre>{@code
 * var toRgb = instance(new ColourConverter(ColourMatrix.TO_RGB));
 * toRgb.in.assign(ycbcr);
 * }</pre>
 *
 * Weights that are powers of two need no multiplier, so either full-range matrix takes four.
 */
public final class ColourConverter extends Component {
    private record Term(Num value, int weight) {
        boolean needsMultiplier() {
            return !isShift(weight);
        }
    }

    public final Stream<Bits> in;
    public final Stream<Bits> out;

    private final Pipeline pipe;

    public ColourConverter(ColourMatrix matrix) {
        this(matrix, 0);
    }

    /** With that many more bits above each pixel, which travel with it unchanged. */
    public ColourConverter(ColourMatrix matrix, int sideBits) {
        in = inputStream(Type.bits(24 + sideBits));
        pipe = pipeline(in);
        entity(matrix.name());
        describe("Converts one pixel per clock. The first channel is in the high byte. With inputs a, b and c:");
        var channels = Channels.of(in.data);
        Function<ColourMatrix.Row, List<Term>> terms =
                differencesSave(matrix) ? fromDifferences(channels) : direct(channels);

        List<Data<?>> results = new ArrayList<>();
        if (sideBits > 0) {
            results.add(in.data.slice(23 + sideBits, 24).named("side").commented("passes through unchanged"));
        }
        for (var row : matrix.rows()) {
            describe("  %s = (%s a + %s b + %s c + %s) / 2^%s"
                    .formatted(row.name(), row.first(), row.second(), row.third(), row.offset(), matrix.fractionBits())
                    .replace("+ -", "- "));
            comment("Channel " + row.name()
                    + (matrix.needsClamp(row) ? "" : ", which no pixel can take out of 0..255"));
            var whole =
                    sum(row, terms.apply(row)).shiftRight(matrix.fractionBits()).round(0, FLOOR);
            var channel = matrix.needsClamp(row)
                    ? pipe.stage(pipe.stage(whole.named(row.name() + "_whole"))
                            .named(row.name() + "_unclamped")
                            .saturate(unsigned(8)))
                    : pipe.stage(whole.named(row.name() + "_whole").modulo(256));
            results.add(channel.named(row.name()).widen(unsigned(8)));
        }
        out = outputStream(pipe.toStream(Bits.concat(results)));
    }

    /** The clocks from a pixel in to its result. */
    public int latency() {
        return pipe.latency();
    }

    private static boolean isShift(int weight) {
        return Integer.bitCount(Math.abs(weight)) <= 1;
    }

    /** Differences from the second channel leave it with the sum of a row's weights, which may need no multiplier. */
    private static boolean differencesSave(ColourMatrix matrix) {
        return matrix.rows().stream()
                        .filter(row -> isShift(row.first() + row.second() + row.third()))
                        .count()
                > matrix.rows().stream().filter(row -> isShift(row.second())).count();
    }

    private static Function<ColourMatrix.Row, List<Term>> direct(List<Num> channels) {
        return row -> List.of(
                new Term(channels.get(0), row.first()),
                new Term(channels.get(1), row.second()),
                new Term(channels.get(2), row.third()));
    }

    private Function<ColourMatrix.Row, List<Term>> fromDifferences(List<Num> rgb) {
        comment("The weights of a row add up to 0 or to luma's gain, so differences from green save multipliers.");
        var green = rgb.get(1);
        var redLessGreen = pipe.stage(rgb.get(0).minus(green));
        var blueLessGreen = pipe.stage(rgb.get(2).minus(green));
        return row -> List.of(
                new Term(redLessGreen, row.first()),
                new Term(blueLessGreen, row.third()),
                new Term(green, row.first() + row.second() + row.third()));
    }

    private Num sum(ColourMatrix.Row row, List<Term> terms) {
        var products = terms.stream().filter(Term::needsMultiplier).toList();
        var scaled = products.isEmpty() ? Num.of(row.offset()) : dotProduct(row, products);
        return terms.stream()
                .filter(term -> term.weight != 0 && !term.needsMultiplier())
                .map(term -> pipe.at(Math.max(pipe.cycleOf(scaled), pipe.cycleOf(term.value)), term.value)
                        .times(term.weight))
                .reduce(scaled, Num::plus)
                .named(row.name() + "_sum");
    }

    private Num dotProduct(ColourMatrix.Row row, List<Term> products) {
        var dot = instance(
                row.name() + "_dot",
                new DotProduct(
                        products.stream().map(term -> term.value.type()).toList(),
                        products.stream()
                                .map(term -> Num.of(term.weight).type())
                                .toList(),
                        Num.of(row.offset()),
                        DotProduct.Loading.EVERY_CYCLE));
        dot.enable.assign(pipe.advance());
        int start = pipe.cycleOf(products.get(0).value);
        for (int i = 0; i < products.size(); i++) {
            dot.a.get(i).assign(pipe.at(start + i, products.get(i).value));
            dot.b.get(i).assign(products.get(i).weight);
        }
        return pipe.adopt(dot.sum, start + dot.latency());
    }
}
