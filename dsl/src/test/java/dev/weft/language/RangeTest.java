package dev.weft.language;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Pipeline;
import dev.weft.dsl.Rounding;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Width and sign follow from the range, and linear forms keep the range tight. */
class RangeTest {
    /** Lends out inputs; the tests need only their types. */
    private static final class Sketch extends Component {
        Num number(NumType type) {
            return input(type);
        }

        Num state(NumType type) {
            return register(type);
        }

        Num later(Num value) {
            return delay(value, 1);
        }

        Pipeline stages() {
            return pipeline();
        }
    }

    private final Sketch sketch = new Sketch();
    private final Num a = sketch.number(signed(8));
    private final Num b = sketch.number(signed(8));

    @ParameterizedTest
    @CsvSource({"0,0,0", "0,1,1", "-1,0,1", "-1,1,2", "0,255,8", "0,256,9", "-128,127,8", "-129,0,9", "-5,-3,4"})
    void theWidthFollowsFromTheRange(long min, long max, int width) {
        assertThat(range(min, max).width()).isEqualTo(width);
        assertThat(range(min, max).isSigned()).isEqualTo(min < 0);
    }

    @Test
    void arithmeticIsExact() {
        assertThat(a.plus(b).type()).isEqualTo(range(-256, 254));
        assertThat(a.minus(b).type()).isEqualTo(range(-255, 255));
        assertThat(a.times(b).type()).isEqualTo(range(-16256, 16384));
        assertThat(a.negate().type()).isEqualTo(range(-127, 128));
        assertThat(a.abs().type()).isEqualTo(range(0, 128));
        assertThat(a.shiftRight(2).plus(b).type()).isEqualTo(range(-640, 635).shiftRight(2));
    }

    @Test
    void eachVerbGivesTheRangeThatItPromises() {
        var scaled = a.minus(b).times(Num.of(Math.sqrt(0.5), 8));
        assertThat(scaled.round(0, Rounding.HALF_UP).type()).isEqualTo(range(-180, 180));
        assertThat(a.saturate(range(0, 1000)).type()).isEqualTo(range(0, 127));
        assertThat(a.modulo(16).type()).isEqualTo(unsigned(4));
        assertThat(a.assume(range(-3, 3)).type()).isEqualTo(range(-3, 3));
        var never = a.widen(signed(20)).assume(range(5000, 6000), a.above(5000));
        assertThat(never.type()).isEqualTo(range(5000, 6000));
    }

    @Test
    void roundingKeepsToABinaryPointBeyondTheLastBit() {
        assertThat(a.shiftLeft(2).round(-4, Rounding.TOWARD_ZERO).type())
                .isEqualTo(range(-32, 31).shiftRight(-4));
    }

    @Test
    void sharedOperandsCancel() {
        assertThat(a.plus(b).minus(a.minus(b)).type()).isEqualTo(range(-256, 254));
        assertThat(a.timesByShifts(Num.of(255)).type()).isEqualTo(a.times(255).type());
    }

    @Test
    void aStagedValueIsStillTheSameDatum() {
        var p = sketch.stages();
        assertThat(p.stage(a.plus(b)).minus(a).type()).isEqualTo(b.type());
    }

    @Test
    void anEarlierValueOfStateIsAnotherValue() {
        var state = sketch.state(signed(8));
        assertThat(sketch.stages().stage(state).minus(state).type()).isEqualTo(range(-255, 255));
        assertThat(sketch.later(a).minus(a).type()).isEqualTo(range(-255, 255));
    }

    @Test
    void theLastCoefficientOfAnAanDctNeedsTenBitsAndNotSixteen() {
        assertThat(lastCoefficient(UnaryOperator.identity()).width()).isEqualTo(10);
        assertThat(lastCoefficient(sketch::later).width())
                .as("with intervals alone")
                .isEqualTo(16);
    }

    private Num lastCoefficient(UnaryOperator<Num> node) {
        var rows = IntStream.range(0, 8)
                .mapToObj(row -> IntStream.range(0, 8)
                        .mapToObj(column -> sketch.number(signed(8)))
                        .toList())
                .map(row -> outputSeven(row, node))
                .toList();
        return outputSeven(rows, node).round(0, Rounding.HALF_UP);
    }

    /** The part of the Arai-Agui-Nakajima flow graph that leads to its last output. */
    private static Num outputSeven(List<Num> x, UnaryOperator<Num> node) {
        var d = IntStream.range(0, 4)
                .mapToObj(i -> node.apply(x.get(i).minus(x.get(7 - i))))
                .toList();
        var low = d.get(3).plus(d.get(2));
        var middle = d.get(2).plus(d.get(1));
        var high = d.get(1).plus(d.get(0));
        var shared = node.apply(low.minus(high).times(Num.of(0.382683433, 12)));
        var rotated = node.apply(high.times(Num.of(1.306562965, 12))).plus(shared);
        return node.apply(middle.times(Num.of(0.707106781, 12))).plus(d.get(0)).minus(rotated);
    }
}
