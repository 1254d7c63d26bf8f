package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.constraints.internal.estimate.LogicEstimate;
import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the estimate of area beside synthesis, and prints both. */
@Tag("extended")
final class EstimateTest {
    private static final int TOLERANCE = 25;

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"quantizer", "transpose sample-bits=2", "dct1d multipliers=logic constant-bits=6"})
    void smallCoresAreNearSynthesis(String setting) throws IOException {
        compare(setting);
    }

    static Stream<String> defaults() {
        return Catalogue.blocks().stream().map(Block::name);
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("defaults")
    void everyBlockIsNearSynthesis(String setting) throws IOException {
        compare(setting);
    }

    /** With -Dweft.seed=N, a fresh draw. */
    static List<String> drawn() throws IOException {
        Long seed = Long.getLong("weft.seed");
        return seed == null ? DrawnSettings.kept() : DrawnSettings.draw(seed, 20);
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("drawn")
    void drawnSettingsAreNearSynthesis(String setting) throws IOException {
        compare(setting);
    }

    @ParameterizedTest
    @CsvSource({"dct1d guard-bits=, 0", "idct1d multipliers=logic guard-bits=, 2", "zigzag sample-bits=, 8"})
    void aWiderWordNeverLooksCheaper(String setting, int narrowest) {
        var costs = IntStream.range(narrowest, narrowest + 5)
                .mapToObj(bits ->
                        LogicEstimate.of(DrawnSettings.design(setting + bits)).cells());
        assertThat(costs.toList()).isSorted();
    }

    private void compare(String setting) throws IOException {
        var design = DrawnSettings.design(setting);
        var estimate = LogicEstimate.of(design);
        var area = Xc4v.synthesise(VerilogNetlist.of(design, temp));
        System.out.printf(
                "%+4.0f %%  cells %5d %5d  LUTs %5d %5d  flip-flops %5d %5d  block RAMs %3d %3d  %s%n",
                100.0 * estimate.cells() / area.cells() - 100,
                estimate.cells(),
                area.cells(),
                estimate.luts(),
                area.luts(),
                estimate.flipFlops(),
                area.ffs(),
                estimate.blockRams(),
                area.ramb16(),
                setting);
        assertThat(estimate.cells()).isCloseTo((long) area.cells(), withinPercentage(TOLERANCE));
        assertThat(estimate.blockRams()).isCloseTo((long) area.ramb16(), withinPercentage(TOLERANCE));
    }
}
