package dev.weft.language.parts;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.OnEveryEngine.any;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import dev.weft.dsl.internal.netlist.BlockRam;
import dev.weft.dsl.parts.ShiftRegister;
import dev.weft.dsl.virtex4.Ramb16;
import dev.weft.language.OnEveryEngine;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import dev.weft.sim.SimulationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MemoriesTest {
    @ParameterizedTest
    @CsvSource({"VIRTEX4, 1", "VIRTEX4, 16", "VIRTEX4, 17", "VIRTEX4, 40", "CYCLONE2, 5", "GENERIC, 17"})
    void aShiftRegisterShowsTheWordAtItsTap(Target target, int depth) {
        var dut = new ShiftRegister<>(signed(7), depth);
        OnEveryEngine.run(dut, target, sim -> {
            var random = new Random(depth);
            List<Long> newestFirst = new ArrayList<>(Collections.nCopies(depth, 0L));
            for (int cycle = 0; cycle < 200; cycle++) {
                int tap = random.nextInt(depth);
                long word = any(dut.data.type(), random);
                boolean shifts = random.nextBoolean();
                sim.poke(dut.tap, tap).poke(dut.data, word).poke(dut.enable, shifts);
                assertThat(sim.peek(dut.tapped)).isEqualTo(newestFirst.get(tap));
                if (shifts) {
                    newestFirst.add(0, word);
                }
                sim.step();
            }
        });
    }

    static final class Deep extends Component {
        static final int DEPTH = 2048 + 1024 + 200;
        static final int PRESET = 2050;

        final Bool write = input(Bool.TYPE);
        final Bool read = input(Bool.TYPE);
        final Num writeAddress = input(range(0, DEPTH - 1));
        final Num readAddress = input(writeAddress.type());
        final Num data = input(signed(32));
        final Num word;

        Deep() {
            var ram = ram(data.type(), DEPTH)
                    .initially(LongStream.range(0, PRESET).toArray());
            ram.write(write, writeAddress, data);
            word = output(ram.read(read, readAddress));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VIRTEX4", "CYCLONE2"})
    void aRamInBanksActsAsOne(Target target) {
        var dut = new Deep();
        assertThat(Design.of(dut, target).vhdl().get(0).text())
                .contains("ram_bank2")
                .doesNotContain("ram_bank3");
        int[] edges = {0, 1024, 2047, 2048, Deep.PRESET - 1, 3071, 3072, Deep.DEPTH - 1};
        OnEveryEngine.run(dut, target, sim -> {
            var random = new Random(1);
            Map<Integer, Long> words = new LinkedHashMap<>();
            Arrays.stream(edges).filter(at -> at < Deep.PRESET).forEach(at -> words.put(at, (long) at));
            long shown = 0;
            for (int cycle = 0; cycle < 300; cycle++) {
                int to = edges[random.nextInt(edges.length)];
                int from = cycle == 0 ? 0 : edges[random.nextInt(edges.length)];
                long data = any(signed(32), random);
                boolean writes = cycle > 30 && random.nextBoolean();
                boolean reads = cycle == 0 || (from != to && words.containsKey(from) && random.nextInt(4) > 0);
                sim.poke(dut.write, writes).poke(dut.writeAddress, to).poke(dut.data, data);
                sim.poke(dut.read, reads).poke(dut.readAddress, from).step();
                shown = reads ? words.get(from) : shown;
                if (writes) {
                    words.put(to, data);
                }
                assertThat(sim.peek(dut.word)).isEqualTo(shown);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"640, 8, 1, 1", "4096, 16, 1, 4", "5120, 16, 2, 5", "15360, 24, 1, 24", "6200, 32, 3, 13"})
    void banksAreMadeOnlyWhereTheySaveBlocks(int depth, int width, int banks, int blocks) {
        assertThat(BlockRam.RAMB16.banks(depth, width)).hasSize(banks);
        assertThat(BlockRam.RAMB16.blocks(depth, width)).isEqualTo(blocks);
    }

    static final class OneBlock extends Component {
        final Bool write = input(Bool.TYPE);
        final Bool read = input(Bool.TYPE);
        final Num writeAddress;
        final Num readAddress;
        final Bits data;
        final Bits word;

        OneBlock(int width) {
            var ram = instance(new Ramb16(width));
            writeAddress = input(range(0, ram.depth() - 1L));
            readAddress = input(writeAddress.type());
            data = input(Type.bits(width));
            ram.write(write, writeAddress, data);
            ram.readDomain.assign(domain());
            word = output(ram.read(read, readAddress));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 16384", "2, 8192", "3, 4096", "9, 2048", "17, 1024", "18, 1024", "20, 512", "36, 512"})
    void aRamb16KeepsEachWordApart(int width, int depth) {
        var dut = new OneBlock(width);
        assertThat(dut.writeAddress.type()).isEqualTo(range(0, depth - 1L));
        OnEveryEngine.run(dut, Target.VIRTEX4, sim -> {
            var random = new Random(width);
            // One address for each address pin, so that a pin out of place makes two of them meet.
            IntSupplier address = () -> (1 << random.nextInt(Integer.numberOfTrailingZeros(depth) + 1)) % depth;
            long[] words = new long[depth];
            long shown = 0;
            for (int cycle = 0; cycle < 200; cycle++) {
                int to = address.getAsInt();
                int from = address.getAsInt();
                long data = any(unsigned(width), random);
                boolean writes = random.nextBoolean();
                boolean reads = from != to && random.nextInt(4) > 0;
                sim.poke(dut.write, writes).poke(dut.writeAddress, to).poke(dut.data, data);
                sim.poke(dut.read, reads).poke(dut.readAddress, from).step();
                shown = reads ? words[from] : shown;
                words[to] = writes ? data : words[to];
                assertThat(sim.peek(dut.word)).isEqualTo(shown);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aRamb16ReadThatMeetsAWriteIsReported(Engine engine) {
        var dut = new OneBlock(8);
        try (var sim = Simulation.of(Design.of(dut, Target.VIRTEX4), engine)) {
            sim.poke(dut.write, true).poke(dut.read, true).poke(dut.data, 5);
            assertThatThrownBy(() -> sim.step().peek(dut.word)).isInstanceOf(SimulationException.class);
        }
    }
}
