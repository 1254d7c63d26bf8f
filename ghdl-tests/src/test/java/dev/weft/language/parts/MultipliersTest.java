package dev.weft.language.parts;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.OnEveryEngine.any;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import dev.weft.dsl.parts.DotProduct;
import dev.weft.dsl.parts.MultiplyAccumulate;
import dev.weft.dsl.parts.MultiplyAdd;
import dev.weft.language.OnEveryEngine;
import dev.weft.sim.Simulation;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The same sums in the same cycles on every target, under stalls. */
class MultipliersTest {
    private static final int STEPS = 120;

    /** Cyclone II and generic get the same registers, so each shape runs on virtex4 and on one of the two. */
    private static List<Target> targets(int shape) {
        return List.of(Target.VIRTEX4, shape % 2 == 0 ? Target.CYCLONE2 : Target.GENERIC);
    }

    static List<Arguments> multiplyAdds() {
        var fraction = signed(12).shiftRight(8);
        return List.of(
                Arguments.of(0, new MultiplyAdd(signed(18), signed(18)), 0.0, 1),
                Arguments.of(1, new MultiplyAdd(unsigned(17), fraction, Num.of(-0.5, 1)), -0.5, 1),
                Arguments.of(2, new MultiplyAdd(signed(18), signed(18), signed(47)), 0.0, 1),
                Arguments.of(3, new MultiplyAdd(range(3, 9), range(5, 7), fraction), 0.0, 1),
                Arguments.of(4, new MultiplyAdd(unsigned(18), signed(8), Num.of(7)), 7.0, 0),
                Arguments.of(5, new MultiplyAdd(signed(8), signed(8), signed(48)), 0.0, 0));
    }

    @ParameterizedTest
    @MethodSource("multiplyAdds")
    void multiplyAdd(int shape, MultiplyAdd dut, double constant, int dsp48s) {
        assertThat(dsp48s(dut)).isEqualTo(dsp48s);
        var a = values(dut.a, 1);
        var b = values(dut.b, 2);
        var c = values(dut.c, 3);
        int point = dut.sum.type().fractionBits();
        check(
                dut,
                dut.enable,
                dut.sum,
                targets(shape),
                MultiplyAdd.LATENCY,
                (sim, step) -> sim.poke(dut.a, a[step]).poke(dut.b, b[step]).poke(dut.c, c[Math.max(0, step - 1)]),
                step -> product(dut.a, a[step], dut.b, b[step], point)
                        + (c[step] << (point - dut.c.type().fractionBits()))
                        + (long) Math.scalb(constant, point));
    }

    static List<Arguments> dotProducts() {
        var loading = DotProduct.Loading.ON_LOAD;
        var mixed = List.of(signed(9), unsigned(4).shiftRight(2), range(-7, -2));
        return List.of(
                Arguments.of(0, new DotProduct(4, signed(18), signed(18), Num.of(0)), 0, 4),
                Arguments.of(1, new DotProduct(mixed, mixed, Num.of(-300), loading), -300, 3),
                Arguments.of(2, new DotProduct(1, signed(9), signed(14), Num.of(64), loading), 64, 1),
                Arguments.of(3, new DotProduct(2, signed(19), signed(4), Num.of(1)), 1, 0));
    }

    @ParameterizedTest
    @MethodSource("dotProducts")
    void dotProduct(int shape, DotProduct dut, long offset, int dsp48s) {
        assertThat(dsp48s(dut)).isEqualTo(dsp48s);
        int terms = dut.a.size();
        var a = IntStream.range(0, terms).mapToObj(i -> values(dut.a.get(i), i)).toList();
        var b = IntStream.range(0, terms)
                .mapToObj(i -> values(dut.b.get(i), 10 + i))
                .toList();
        IntUnaryOperator lastLoad = step -> dut.load.isEmpty() ? step : step - step % 3;
        int point = dut.sum.type().fractionBits();
        check(
                dut,
                dut.enable,
                dut.sum,
                targets(shape),
                dut.latency(),
                (sim, step) -> {
                    for (int i = 0; i < terms; i++) {
                        int own = Math.max(0, step - i);
                        sim.poke(dut.a.get(i), a.get(i)[own]).poke(dut.b.get(i), b.get(i)[own]);
                        if (!dut.load.isEmpty()) {
                            sim.poke(dut.load.get(i), own % 3 == 0);
                        }
                    }
                },
                step -> (offset << point)
                        + IntStream.range(0, terms)
                                .mapToLong(i -> product(
                                        dut.a.get(i),
                                        a.get(i)[lastLoad.applyAsInt(step)],
                                        dut.b.get(i),
                                        b.get(i)[step],
                                        point))
                                .sum());
    }

    static List<Arguments> accumulators() {
        return List.of(
                Arguments.of(0, new MultiplyAccumulate(signed(18), signed(18), 5), 0, 1),
                Arguments.of(1, new MultiplyAccumulate(range(1, 2), range(1, 2).shiftRight(3), 5, Num.of(-40)), -40, 1),
                Arguments.of(2, new MultiplyAccumulate(signed(24), unsigned(3), 5, Num.of(9)), 9, 0));
    }

    @ParameterizedTest
    @MethodSource("accumulators")
    void multiplyAccumulate(int shape, MultiplyAccumulate dut, long offset, int dsp48s) {
        assertThat(dsp48s(dut)).isEqualTo(dsp48s);
        var a = values(dut.a, 1);
        var b = values(dut.b, 2);
        // Sums of five terms and of one, in turn.
        IntPredicate first = step -> step % 6 == 0 || step % 6 == 5;
        int point = dut.sum.type().fractionBits();
        check(
                dut,
                dut.enable,
                dut.sum,
                targets(shape),
                MultiplyAccumulate.LATENCY,
                (sim, step) -> sim.poke(dut.a, a[step]).poke(dut.b, b[step]).poke(dut.first, first.test(step - 1)),
                step -> (offset << point)
                        + IntStream.rangeClosed(first.test(step) ? step : step - step % 6, step)
                                .mapToLong(i -> product(dut.a, a[i], dut.b, b[i], point))
                                .sum());
    }

    @Test
    void rangesAreExact() {
        assertThat(new MultiplyAdd(signed(8), range(0, 10), Num.of(5)).sum.type())
                .isEqualTo(range(-1275, 1275));
        assertThat(new DotProduct(3, signed(8), range(0, 10), Num.of(5)).sum.type())
                .isEqualTo(range(-3835, 3815));
        assertThat(new MultiplyAccumulate(range(1, 2), range(3, 4), 10, Num.of(5)).sum.type())
                .isEqualTo(range(8, 85));
    }

    /** In a stalled cycle the inputs are those of some other step, which nothing may take in. */
    private static void check(
            Component dut,
            Bool enable,
            Num sum,
            List<Target> targets,
            int latency,
            ObjIntConsumer<Simulation> present,
            IntToLongFunction expected) {
        for (var target : targets) {
            OnEveryEngine.run(dut, target, sim -> {
                var random = new Random(1);
                for (int step = 0; step < STEPS - 1; ) {
                    boolean moves = random.nextInt(3) > 0;
                    present.accept(sim, moves ? step : random.nextInt(STEPS));
                    if (step >= latency) {
                        assertThat(sim.peek(sum)).as("step %d", step).isEqualTo(expected.applyAsLong(step - latency));
                    }
                    sim.poke(enable, moves).step();
                    step += moves ? 1 : 0;
                }
            });
        }
    }

    private static long product(Num a, long rawA, Num b, long rawB, int point) {
        return (rawA * rawB) << (point - a.type().fractionBits() - b.type().fractionBits());
    }

    private static long[] values(Num port, long seed) {
        var random = new Random(seed * 7919);
        return LongStream.generate(() -> any(port.type(), random)).limit(STEPS).toArray();
    }

    /** How many DSP48s it has on virtex4. With any, the top entity must have no logic of its own to clock. */
    private static long dsp48s(Component dut) {
        var files = Design.of(dut, Target.VIRTEX4).vhdl();
        String top = files.get(files.size() - 1).text();
        long count = top.lines()
                .filter(line -> line.matches(".*: entity work.*dsp48.*"))
                .count();
        assertThat(top.contains("rising_edge")).isEqualTo(count == 0);
        return count;
    }
}
