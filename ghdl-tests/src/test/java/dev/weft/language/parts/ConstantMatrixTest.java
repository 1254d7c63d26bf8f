package dev.weft.language.parts;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.language.OnEveryEngine.any;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Design;
import dev.weft.dsl.DesignException;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Target;
import dev.weft.dsl.parts.ConstantMatrix;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ConstantMatrixTest {
    @Test
    void anyMatrixGivesItsRoundedProducts() {
        for (int seed = 0; seed < 60; seed++) {
            check(seed, seed < 3 ? Engine.GHDL : Engine.JAVA);
        }
    }

    private static void check(int seed, Engine engine) {
        var random = new Random(seed * 7919L);
        var types = IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(i ->
                        range(-random.nextInt(300), 1 + random.nextInt(300)).shiftRight(random.nextInt(4)))
                .toList();
        var rows = IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(row -> types.stream()
                        .map(type -> Num.of(4 * random.nextDouble() - 2, random.nextInt(15)))
                        .toList())
                .toList();
        int fractionBits = random.nextInt(20);
        var dut = new ConstantMatrix(types, rows, fractionBits);
        List<long[]> sent = new ArrayList<>();
        try (var sim = Simulation.of(dut, engine)) {
            while (sent.size() < 40) {
                long[] x = types.stream().mapToLong(type -> any(type, random)).toArray();
                boolean enable = random.nextInt(4) > 0;
                sim.poke(dut.enable, enable);
                IntStream.range(0, x.length).forEach(i -> sim.poke(dut.x.get(i), x[i]));
                if (enable) {
                    sent.add(x);
                    for (int row = 0; sent.size() > dut.latency && row < rows.size(); row++) {
                        double exact = sum(rows.get(row), types, sent.get(sent.size() - 1 - dut.latency));
                        assertThat(value(
                                        sim.peek(dut.y.get(row)), dut.y.get(row).type()))
                                .as("row %d with seed %d", row, seed)
                                .isEqualTo(Math.scalb(
                                        (double) Math.round(Math.scalb(exact, fractionBits)), -fractionBits));
                    }
                }
                sim.step();
            }
        }
    }

    /** Exact, since no sum here needs more than 30 bits. */
    private static double sum(List<Num> weights, List<NumType> types, long[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> value(x[i], types.get(i))
                        * value(
                                weights.get(i).type().rawMin().longValueExact(),
                                weights.get(i).type()))
                .sum();
    }

    private static double value(long raw, NumType type) {
        return Math.scalb((double) raw, -type.fractionBits());
    }

    @Test
    void weightsShareTheirAdders() {
        // 5, 40 and 5 * 17 need only x + 4x, and that times 17.
        var rows = LongStream.of(5, 40, 85)
                .mapToObj(weight -> List.of(Num.of(weight)))
                .toList();
        var design = Design.of(new ConstantMatrix(List.of(signed(8)), rows, 0), Target.GENERIC);
        assertThat(design.vhdl().get(0).text()).contains("with 2 adders");
    }

    @Test
    void aRowOfTheWrongLengthIsRefused() {
        assertThatThrownBy(() -> new ConstantMatrix(List.of(signed(8), signed(8)), List.of(List.of(Num.of(3))), 0))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining("1 weights for 2 inputs");
    }
}
