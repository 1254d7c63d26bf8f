package dev.weft.language;

import static dev.weft.language.Mistakes.refused;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Other names are mended quietly, but scripts and pin files rely on those of ports. */
@SuppressWarnings("UnusedVariable") // The language finds ports by reflection.
class PortNameTest {

    @Test
    void reservedWordsAreRefused() {
        refused(
                "the port name 'block' is a reserved word of VHDL; rename the field, or call named(...)",
                () -> new Component() {
                    final Bool block = input(Bool.TYPE); // here
                });
        refused(
                "the port name 'context' is a reserved word of VHDL-2008; rename the field, or call named(...)",
                () -> new Component() {
                    final Bool context = input(Bool.TYPE); // here
                });
        refused(
                "the port name 'reg' is a keyword of Verilog, to which synthesis tools convert; rename the field,"
                        + " or call named(...)",
                () -> new Component() {
                    final Bool reg = input(Bool.TYPE); // here
                });
        refused(
                "the port name 'resize' would hide a name from the VHDL libraries; rename the field, or call "
                        + "named(...)",
                () -> new Component() {
                    final Bool resize = input(Bool.TYPE); // here
                });
    }

    @Test
    void malformedNamesAreRefused() {
        for (String name : List.of("a__b", "a_", "_a", "9a", "a b", "größe", "\\a\\", "")) {
            refused(
                    "the port name '" + name
                            + "' is not a letter followed by letters, digits and single underscores; rename the field, or call named(...)",
                    () -> new Component() {
                        final Bool a = input(Bool.TYPE).named(name); // here
                    });
        }
    }

    @Test
    void caseDoesNotTellPortsApart() {
        refused(
                "the port name 'ROM' is used twice, and VHDL ignores case; rename the field, or call named(...)",
                () -> new Component() {
                    final Bool rom = input(Bool.TYPE);
                    final Bool other = input(Bool.TYPE).named("ROM"); // here
                });
        refused(
                "the port name 'clk' is used twice, and VHDL ignores case; rename the field, or call named(...)",
                () -> new Component() {
                    final Bool clk = input(Bool.TYPE); // here
                });
        refused("the port name 'top' is the entity's own; rename the field, or call named(...)", () -> new Component() {
            final Bool top = input(Bool.TYPE); // here
        });
    }

    @Test
    void aPortIsNeverNamedAfterALocalVariable() {
        refused("this port has no name; keep it in a field, or call named(...)", () -> new Component() {

            {
                var local = input(Bool.TYPE); // here
            }
        });
    }

    @Test
    void theTopEntityNeedsALegalName() {
        refused(
                "the entity name 'latch' is that of a Quartus primitive; give another with entity(...)",
                () ->
                        new Component() { // here
                            {
                                entity("latch");
                            }
                        });
    }
}
