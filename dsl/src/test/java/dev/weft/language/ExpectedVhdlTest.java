package dev.weft.language;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Rounding;
import dev.weft.dsl.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the VHDL looks like: the expected texts are in src/test/resources/expected. */
class ExpectedVhdlTest {
    static final class Butterfly extends Component {
        final Num a = input(signed(8));
        final Num b = input(signed(8));
        final Num sum;
        final Num diff;

        Butterfly() {
            describe("A sum, and a difference scaled by cos(pi/4), two cycles later.");
            var p = pipeline();
            var cos = constant(Math.cos(Math.PI / 4), 8);
            var total = a.plus(b);
            var delta = p.stage(a.minus(b));
            var scaled = p.stage(delta.times(cos));
            sum = output(p.aligned(total));
            diff = output(p.aligned(scaled.round(0, Rounding.HALF_UP)));
        }
    }

    enum Phase {
        IDLE,
        COUNT,
        DONE
    }

    static final class Timer extends Component {
        final Bool start = input(Bool.TYPE).commented("ignored while the timer runs");
        final Bool finished;

        Timer() {
            var phase = stateMachine(Phase.IDLE);
            var ticks = counter(10);
            phase.in(Phase.IDLE, () -> when(start, () -> phase.goTo(Phase.COUNT)));
            phase.in(Phase.COUNT, () -> {
                ticks.step();
                when(ticks.last, () -> phase.goTo(Phase.DONE));
            });
            phase.in(Phase.DONE, () -> phase.goTo(Phase.IDLE));
            finished = output(phase.is(Phase.DONE));
        }
    }

    static final class LineBuffer extends Component {
        final Bool enable = input(Bool.TYPE);
        final Num pixel = input(unsigned(8));
        final Num above;
        final Num earlier;

        LineBuffer() {
            comment("The pixel one line up");
            var line = ram(pixel.type(), 640);
            var x = counter(640).stepWhen(enable);
            line.write(enable, x.value, pixel);
            above = output(line.read(enable, x.value.plus(1).modulo(640)));
            comment("The pixel four to the left");
            var left = delay(pixel, 4, enable);
            earlier = output(left);
        }
    }

    static final class Keypad extends Component {
        final Num key = input(unsigned(2));
        final Bool pressed = input(Bool.TYPE).commented("synthesis\nneeds no help here");
        final Bits code;
        final Num side;
        final Bool held;

        Keypad() {
            var codes = Rom.of(64, i -> i < 2 || i > 61 ? 0xA0 + i : 0);
            var presses = counter(16).stepWhen(pressed);
            var address = Bits.concat(presses.value, key).toUnsigned().commented("four codes for each press");
            code = output(codes.bitsAt(address));
            side = output(key.select(List.of(Num.of(1), Num.of(1), Num.of(2), Num.of(2))));
            held = output(delay(pressed, 5));
        }
    }

    static List<Arguments> designs() {
        return List.of(
                Arguments.of("butterfly", new Butterfly(), Target.GENERIC),
                Arguments.of("keypad", new Keypad(), Target.VIRTEX4),
                Arguments.of("timer", new Timer(), Target.GENERIC),
                Arguments.of("line_buffer_virtex4", new LineBuffer(), Target.VIRTEX4),
                Arguments.of("line_buffer_cyclone2", new LineBuffer(), Target.CYCLONE2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("designs")
    void theTextIsAsExpected(String name, Component component, Target target) throws IOException {
        Path expected = Path.of(System.getProperty("weft.root"), "dsl/src/test/resources/expected", name + ".vhd");
        String text = Vhdl.top(component, target);
        if (Boolean.getBoolean("weft.accept")) {
            Files.writeString(expected, text);
        }
        assertThat(expected)
                .as("after a wanted change, run this test with -Dweft.accept=true")
                .hasContent(text);
    }
}
