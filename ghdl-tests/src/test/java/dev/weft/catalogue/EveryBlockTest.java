package dev.weft.catalogue;

import static dev.weft.sim.Engine.GHDL;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Input;
import dev.weft.generators.Settings;
import dev.weft.models.picture.TestCard;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a block gets by being in the catalogue. A message from GHDL, such as one of a metavalue, fails a run. */
final class EveryBlockTest {
    static List<String> blocks() {
        return Catalogue.blocks().stream().map(Block::name).toList();
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void equalsItsModelCycleForCycleOnBothEngines(String name) {
        selfTest(name, Target.CYCLONE2);
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("blocks")
    void doesSoForTheOtherTargets(String name) {
        selfTest(name, Target.VIRTEX4);
        selfTest(name, Target.GENERIC);
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void givesBackAPictureOfAnOddSize(String name) {
        var block = Catalogue.find(name);
        var input = Input.of(TestCard.draw(640, 480).crop(300, 410, 37, 21));
        var run = block.build(block.adapt(Settings.of(block), input), Target.VIRTEX4)
                .process(input);
        Trials.bench(run, Target.VIRTEX4).stalling(0.3).run(JAVA);
        var outcome = run.result();
        assertThat(outcome.figures()).containsEntry("width", 37).containsEntry("height", 21);
        assertThat(outcome.figures().get("psnr_db").doubleValue()).isGreaterThan(30);
    }

    private static void selfTest(String name, Target target) {
        var block = Catalogue.find(name);
        var trial = block.build(Settings.of(block), target).selfTest(2);
        var result = Trials.bench(trial, target).stalling(0.3).verifyOn(JAVA, GHDL);
        assertThat(result.count(trial.expected().port()))
                .isPositive()
                .isEqualTo(trial.expected().words());
    }
}
