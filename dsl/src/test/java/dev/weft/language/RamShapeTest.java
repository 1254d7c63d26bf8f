package dev.weft.language;

import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.Mistakes.refused;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import org.junit.jupiter.api.Test;

/** A RAM that the target cannot build is refused, not left to fail in synthesis. */
@SuppressWarnings("UnusedVariable") // The language finds ports by reflection.
class RamShapeTest {

    @Test
    void cyclone2HasNoLargeAsynchronousRam() {
        refused(
                Target.CYCLONE2,
                "cyclone2 has no LUT RAM, so these 4104 bits would be flip-flops (the limit is 4096); use "
                        + "read(...), which block RAM can do",
                () -> new Component() {

                    {
                        var words = ram(unsigned(8), 513); // here
                        words.write(Bool.of(true), Num.of(0), words.readAsync(Num.of(1)));
                    }
                });
    }

    @Test
    void virtex4LutRamHasAGreatestDepth() {
        refused(
                Target.VIRTEX4,
                "virtex4 LUT RAM of 1025 words is deeper than 1024; use read(...), which block RAM can do",
                () -> new Component() {

                    {
                        var words = ram(unsigned(8), 1025); // here
                        words.write(Bool.of(true), Num.of(0), words.readAsync(Num.of(1)));
                    }
                });
    }

    @Test
    void blockRamHasNoAsynchronousRead() {
        refused("block RAM has no asynchronous read; use read(...), or drop inBlockRam()", () -> new Component() {

            {
                var words = ram(unsigned(8), 16).inBlockRam(); // here
                words.write(Bool.of(true), Num.of(0), words.readAsync(Num.of(1)));
            }
        });
    }

    @Test
    void aRamIsPlacedWhereItIsMade() {
        refused(
                "a RAM from outside forTarget(...) is placed inside it, which is too late; make the RAM there too",
                () -> new Component() {

                    {
                        var words = ram(unsigned(8), 64);
                        words.write(Bool.of(true), Num.of(0), Num.of(0));
                        forTarget(target -> words.inLuts()); // here
                    }
                });
    }

    @Test
    void aRamHasExactlyOneWritePort() {
        refused("this RAM is never written; write it, or use a Rom", () -> new Component() {

            {
                ram(unsigned(8), 16); // here
            }
        });
        refused(
                "this RAM gets a second write port, which no target builds portably; choose the address and data "
                        + "with mux(...) and write once",
                () -> new Component() {

                    {
                        var words = ram(unsigned(8), 16);
                        words.write(Bool.of(true), Num.of(0), Num.of(0));
                        words.write(Bool.of(true), Num.of(1), Num.of(0)); // here
                    }
                });
    }

    @Test
    void addressesAndContentsMustFit() {
        refused(
                "the RAM's address holds 0..9 but is given 0..15; use modulo(10) or saturate(...)",
                () -> new Component() {

                    {
                        ram(unsigned(8), 10).readAsync(input(unsigned(4))); // here
                    }
                });
        refused("the contents do not fit 2 words of 0..255; give fewer or smaller values", () -> new Component() {

            {
                ram(unsigned(8), 2).initially(1, 256); // here
            }
        });
    }
}
