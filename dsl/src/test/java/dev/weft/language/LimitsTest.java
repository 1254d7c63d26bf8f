package dev.weft.language;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.Mistakes.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Past each stated limit a design is refused, and up to it nothing overflows the stack. */
@SuppressWarnings("UnusedVariable") // The language finds ports by reflection.
class LimitsTest {

    @Test
    void aSignalHasAGreatestWidth() {
        refused("a signal of 65537 bits cannot be built; keep to 0..65536 bits", () -> new Component() {

            {
                input(unsigned(65_537)); // here
            }
        });
        refused("a signal of 80000 bits cannot be built; keep to 0..65536 bits", () -> new Component() {

            {
                var wide = input(unsigned(40_000));
                wide.times(wide); // here
            }
        });
        refused("a signal of 65537 bits cannot be built; keep to 0..65536 bits", () -> new Component() {

            {
                Bits.concat(input(Type.bits(65_536)), input(Bool.TYPE)); // here
            }
        });
        refused("a signal of -1 bits cannot be built; keep to 0..65536 bits", () -> new Component() {

            {
                input(Type.bits(-1)); // here
            }
        });
    }

    @Test
    void aBinaryPointCannotRunAway() {
        refused(
                "a binary point 2000000000 places away cannot be built; keep within 65536 places",
                () -> new Component() {

                    {
                        input(unsigned(8)).shiftLeft(2_000_000_000); // here
                    }
                });
    }

    @Test
    void aMemoryHasAGreatestDepth() {
        refused("a memory of 16777217 words cannot be built; keep to 1..16777216 words", () -> new Component() {

            {
                ram(Bool.TYPE, (1 << 24) + 1); // here
            }
        });
        refused("a memory of 0 words cannot be built; keep to 1..16777216 words", () -> new Component() {

            {
                Rom.of(); // here
            }
        });
        refused("a memory of 2147483647 words cannot be built; keep to 1..16777216 words", () -> new Component() {

            {
                Rom.of(Integer.MAX_VALUE, index -> index); // here
            }
        });
        refused("a delay of 16777217 cycles cannot be built; keep to 0..16777216", () -> new Component() {

            {
                delay(input(Bool.TYPE), (1 << 24) + 1); // here
            }
        });
    }

    @Test
    void aVecTooLargeForAnyDesignIsRefusedAtOnce() {
        refused(
                "the design has more than 2000000 signals; look for a loop that does not end, or split it",
                () -> new Component() {

                    {
                        input(Type.vec(Bool.TYPE, 2_000_001)); // here
                    }
                });
    }

    @Test
    @Tag("full")
    void aLoopThatDoesNotEndIsStopped() {
        refused(
                "the design has more than 2000000 signals; look for a loop that does not end, or split it",
                () -> new Component() {

                    {
                        var many = Type.vec(Bool.TYPE, 100_000);
                        for (int i = 0; i < 21; i++) {
                            wire(many); // here
                        }
                    }
                });
    }

    @Test
    void conditionsNestOnlySoDeep() {
        class Nested extends Component {
            final Bool a = input(Bool.TYPE);

            Nested(int depth) {
                nest(depth);
            }

            void nest(int depth) {
                if (depth > 0) {
                    when(a, () -> nest(depth - 1));
                }
            }
        }
        assertThat(Design.of(new Nested(100), Target.GENERIC).vhdl()).hasSize(1);
        assertThatThrownBy(() -> new Nested(101))
                .hasMessageMatching("LimitsTest.java:\\d+: conditions nest more than 100 deep; flatten them");
    }

    @Test
    void instancesNestOnlySoDeep() {
        class Shell extends Component {
            final Bool a = input(Bool.TYPE);
            final Bool y = output(Bool.TYPE);

            Shell(int depth) {
                if (depth == 0) {
                    y.assign(a);
                } else {
                    var inner = instance(new Shell(depth - 1));
                    inner.a.assign(a);
                    y.assign(inner.y);
                }
            }
        }
        assertThat(Design.of(new Shell(100), Target.GENERIC).vhdl()).hasSize(101);
        assertThatThrownBy(() -> Design.of(new Shell(101), Target.GENERIC))
                .hasMessageMatching("LimitsTest.java:\\d+: instances nest more than 100 deep; flatten them");
    }

    @Test
    void theWidestSignalIsBuilt() {
        var design = Design.of(
                new Component() {
                    final Num a = input(unsigned(65_535));
                    final Num y = output(a.plus(1));
                },
                Target.GENERIC);
        assertThat(design.vhdl().get(0).text()).contains("std_logic_vector(65535 downto 0)");
    }

    @Test
    void aLongChainOverflowsNoStack() {
        var design = Design.of(
                new Component() {
                    final Num a = input(unsigned(8));
                    final Num y;

                    {
                        var sum = a;
                        for (int i = 0; i < 10_000; i++) {
                            sum = sum.plus(a).modulo(256);
                        }
                        y = output(sum);
                    }
                },
                Target.GENERIC);
        assertThat(design.vhdl().get(0).text().chars().filter(c -> c == '+')).hasSize(10_000);
    }
}
