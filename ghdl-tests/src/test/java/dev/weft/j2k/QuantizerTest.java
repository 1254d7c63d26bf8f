package dev.weft.j2k;

import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.Trials;
import dev.weft.dsl.Target;
import dev.weft.generators.Measure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quantiser's reciprocals against exact division. */
class QuantizerTest {
    private static Measure measure(String settings) {
        var run = Cores.build("quantizer " + settings).accuracy().get(0);
        Trials.bench(run, Target.VIRTEX4).run(JAVA);
        return run.result().get(0);
    }

    @Test
    void isExactForEveryCoefficientOfEightBits() {
        assertThat(measure("levels=5").value()).isZero();
    }

    /** Between them, these have each level's LL. */
    @Tag("full")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void isExactAtEveryLevelAndAtEveryStepOfSixteenBits(int levels) {
        assertThat(measure("levels=" + levels).value()).isZero();
        assertThat(measure("sample-bits=16 levels=" + levels).value()).isZero();
    }

    @Test
    void isExactAtEveryEdgeOfCoarseSteps() {
        assertThat(measure("sample-bits=16 base-step=777.7").value()).isZero();
    }

    @Test
    void shortReciprocalsAreFoundOut() {
        assertThat(measure("levels=1 reciprocal-bits=13").passes()).isFalse();
    }
}
