package dev.weft.language;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Rounding;
import dev.weft.dsl.Target;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The traps of VHDL that other generators fell into. GHDL runs with every warning fatal, so each test also shows that
 * the files analyse cleanly as VHDL-93 and that no metavalue is read, at time 0 or later.
 */
class VhdlTrapsTest {
    /** One function of a signed byte. */
    static final class Unary extends Component {
        final Num a = input(signed(8));
        final Num y;

        Unary(UnaryOperator<Num> function) {
            y = output(function.apply(a));
        }
    }

    private static void computes(UnaryOperator<Num> function, LongUnaryOperator expected) {
        var dut = new Unary(function);
        OnEveryEngine.run(dut, Target.GENERIC, sim -> {
            for (long a = -128; a < 128; a++) {
                assertThat(sim.poke(dut.a, a).peek(dut.y)).as("for %d", a).isEqualTo(expected.applyAsLong(a));
            }
        });
    }

    /** {@code '0' = '1'} could compare bits or characters too. */
    @Test
    void aBitThatIsAlwaysZeroHasATypeWhenItIsTested() {
        UnaryOperator<Num> widened = a -> a.modulo(16).named("low").widen(signed(8));
        computes(a -> widened.apply(a).below(0).mux(Num.of(3), a), a -> a);
        computes(a -> widened.apply(a).bit(6).is(widened.apply(a).bit(7)).mux(Num.of(3), a), a -> 3);
        computes(a -> widened.apply(a).bits().not().bit(6).mux(Num.of(3), a), a -> 3);
    }

    /** GHDL 2.0 refuses the decimal literals 2147483600 to 2147483629. */
    @Test
    void literalsNearTheEndsOfAnIntegerAreTaken() {
        long near = 2_147_483_600L;
        class Near extends Component {
            final Num a = input(signed(40));
            final Num clamped = output(a.saturate(range(-near, near)));
            final Num sum = output(
                    a.plus(near + 1).minus(near + 29).plus(Integer.MAX_VALUE).plus(Integer.MIN_VALUE));
            final Num product = output(a.modulo(4).times(-near - 5));
            final Num held = output(delay(a.saturate(range(-near - 20, -near - 7)), 1));
            final Num listed = output(Rom.of(near + 9, -near - 9).at(a.modulo(2)));
        }
        var dut = new Near();
        OnEveryEngine.run(dut, Target.GENERIC, sim -> {
            long a = 1 - (1L << 36);
            sim.poke(dut.a, a);
            assertThat(List.of(dut.clamped, dut.sum, dut.product, dut.held, dut.listed))
                    .extracting(port -> sim.peek(port))
                    .containsExactly(-near, a - 29, -near - 5, -near - 7, -near - 9);
        });
    }

    @Test
    void narrowingWrapsWhereResizeWouldKeepTheSign() {
        computes(a -> a.modulo(signed(4)), a -> a << 60 >> 60);
        computes(a -> a.times(a).modulo(signed(4)).plus(a), a -> ((a * a) << 60 >> 60) + a);
    }

    @Test
    void aRightShiftKeepsTheSignAndALeftShiftKeepsEveryBit() {
        computes(a -> a.shiftRight(1).round(0, Rounding.FLOOR), a -> a >> 1);
        computes(a -> a.shiftLeft(5).plus(1), a -> 32 * a + 1);
    }

    @Test
    void aFactorIsNotCutToItsPartnersWidth() {
        computes(a -> a.bits().toUnsigned().times(300), a -> (a & 255) * 300);
    }

    @Test
    void constantsMayPassThirtyTwoBits() {
        long wide = 0x12_3456_789AL;
        computes(
                a -> a.times(-wide).plus(1L << 31).max(Num.of(-(1L << 31))),
                a -> Math.max(a * -wide + (1L << 31), -(1L << 31)));
    }

    /** Left to itself, GHDL's synthesis gets the first wrong without a message, and fails on the others. */
    @ParameterizedTest
    @ValueSource(longs = {-86_266_176L, 0x12_3456_789AL, -0x12_3456_789AL})
    void aWideProductWithAConstantSurvivesSynthesis(long factor, @TempDir Path folder) throws IOException {
        var dut = new Unary(a -> a.times(factor));
        var design = Design.of(dut, Target.GENERIC);
        try (var sim =
                Simulation.ofVerilog(design, VerilogNetlist.of(design, folder).forSimulation())) {
            assertThat(sim.poke(dut.a, -77).peek(dut.y)).isEqualTo(-77 * factor);
        }
    }

    /** Left to itself, GHDL's synthesis fails on the comparison, and gives 0 for the others. */
    @Test
    void constantsInOddPlacesSurviveSynthesis(@TempDir Path folder) throws IOException {
        final class Odd extends Component {
            final Num a = input(unsigned(3));
            final Bool compared;
            final Num first, third;
            final Bits masked = output(Bits.concat(a, Bits.of(61, 0)).xor(Bits.of(64, BigInteger.ONE.shiftLeft(63))));

            Odd() {
                compared = output(wire(signed(40), Num.of(-5)).atLeast(0).or(a.is(0)));
                first = output(wordAt(0));
                third = output(wordAt(2));
            }

            private Num wordAt(int address) {
                var words = ram(unsigned(4), 8);
                words.write(Bool.of(true), a, a.plus(7));
                return words.readAsync(Num.of(address));
            }
        }
        var dut = new Odd();
        var design = Design.of(dut, Target.GENERIC);
        try (var sim =
                Simulation.ofVerilog(design, VerilogNetlist.of(design, folder).forSimulation())) {
            sim.poke(dut.a, 0).step().poke(dut.a, 2).step();

            assertThat(sim.peek(dut.compared)).isFalse();
            assertThat(List.of(sim.peek(dut.first), sim.peek(dut.third))).containsExactly(7L, 9L);
            assertThat(sim.peekBig(dut.masked)).isEqualTo(BigInteger.valueOf(6).shiftLeft(61));
        }
    }

    @Test
    void oneBitIsAScalarOrAVectorByItsType() {
        computes(
                a -> Bits.concat(
                                a.bit(7),
                                a.bits().slice(0, 0).not(),
                                a.bit(1).bits().toSigned())
                        .toUnsigned(),
                a -> (a < 0 ? 4 : 0) + (~a & 1) * 2 + ((a >> 1) & 1));
    }

    @ParameterizedTest
    @EnumSource
    void nothingOfNoWidthIsPrintedAndARamMayHaveOneWord(Target target) {
        class Tiny extends Component {
            final Num nothing = input(unsigned(0));
            final Num a = input(unsigned(3));
            final Num still = output(delay(nothing, 5));
            final Num y;

            Tiny() {
                var one = ram(a.type(), 1);
                one.write(Bool.of(true), nothing, a.plus(nothing));
                y = output(Bits.concat(nothing, one.readAsync(counter(1).value)).toUnsigned());
            }
        }
        var dut = new Tiny();
        assertThat(dut.still.width()).isZero();
        assertThat(Design.of(dut, target).vhdl()).noneMatch(file -> file.text().contains("-1 downto"));
        OnEveryEngine.run(
                dut,
                target,
                sim -> assertThat(sim.poke(dut.a, 5).step().peek(dut.y)).isEqualTo(5));
    }

    @Test
    void anOutputMayBeReadAndAnInstanceMayBeGivenAnExpression() {
        class Reader extends Component {
            final Num a = input(signed(7));
            final Num first = output(a.plus(1));
            final Num second;

            Reader() {
                var twice = instance(new Unary(value -> value.plus(value)));
                twice.a.assign(first.minus(3));
                second = output(twice.y);
            }
        }
        var dut = new Reader();
        OnEveryEngine.run(
                dut,
                Target.GENERIC,
                sim -> assertThat(sim.poke(dut.a, -9).peek(dut.second)).isEqualTo(-22));
    }

    enum Phase {
        NEXT,
        BUFFER,
        Rom,
        ROM,
        SIGNED
    }

    @Test
    void reservedWordsMayNameSignalsAndEnumLiterals() {
        class Reserved extends Component {
            final Bool rom = input(Bool.TYPE);
            final Bool done;

            Reserved() {
                var block = stateMachine(Phase.NEXT);
                var phases = List.of(Phase.values());
                for (int i = 1; i < phases.size(); i++) {
                    var next = phases.get(i);
                    block.in(phases.get(i - 1), () -> block.goTo(next));
                }
                var range = block.is(Phase.SIGNED).and(rom);
                var resize = delay(range, 1);
                done = output(delay(resize, 1).named("a__b_"));
            }
        }
        var dut = new Reserved();
        OnEveryEngine.run(dut, Target.GENERIC, sim -> {
            assertThat(sim.poke(dut.rom, true).step(5).peek(dut.done)).isFalse();
            assertThat(sim.step().peek(dut.done)).isTrue();
        });
    }

    @ParameterizedTest
    @EnumSource
    void anUnwrittenRamGivesNoMetavalue(Target target) {
        class Compare extends Component {
            final Num address = input(unsigned(5));
            final Bool write = input(Bool.TYPE);
            final Bool greater;

            Compare() {
                var words = ram(address.type(), 32);
                words.write(write, address, address);
                greater = output(words.readAsync(delay(address, 9)).plus(1).above(address));
            }
        }
        var dut = new Compare();
        try (var sim = Simulation.of(Design.of(dut, target), Engine.GHDL)) {
            assertThat(sim.peek(dut.greater)).isTrue();
            assertThat(sim.poke(dut.address, 1).step(20).peek(dut.greater)).isFalse();
        }
    }

    @Test
    void aLongChainIsAnalysedAndRun() {
        computes(
                a -> {
                    var sum = a;
                    for (int i = 0; i < 400; i++) {
                        sum = sum.plus(1);
                    }
                    return sum;
                },
                a -> a + 400);
    }
}
