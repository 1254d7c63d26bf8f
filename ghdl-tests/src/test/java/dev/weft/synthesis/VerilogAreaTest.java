package dev.weft.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Yosys makes about as much of a core's Verilog as of its VHDL. It prints the rows of the table in docs/results.md. */
@Tag("full")
class VerilogAreaTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dct2d",
                "dct2d multipliers=logic",
                "idct2d samples=signed",
                "jpeg-encoder sampling=422 input=ycbcr max-width=640 tables=runtime",
                "jpeg-decoder"
            })
    void theAreasAreClose(String core, @TempDir Path folder) throws IOException {
        var words = List.of(core.split(" ", -1));
        var block = Catalogue.find(words.get(0));
        var settings = Settings.parse(block, words.subList(1, words.size()));
        var design = Design.of(block.build(settings, Target.VIRTEX4).component(), Target.VIRTEX4);
        var vhdl = Xc4v.synthesiseWithTermsInOrder(VerilogNetlist.of(design, folder.resolve("vhdl")));
        var verilog = Xc4v.synthesise(VerilogNetlist.ofOwnVerilog(design, folder.resolve("verilog")));
        System.out.println("| `" + core + "` | " + figures(vhdl) + " | " + figures(verilog) + " |");
        assertThat(verilog.cells()).isCloseTo(vhdl.cells(), withinPercentage(5));
        assertThat(List.of(verilog.dsp48(), verilog.ramb16())).containsExactly(vhdl.dsp48(), vhdl.ramb16());
    }

    private static String figures(Xc4v.Area area) {
        return area.cells() + ", " + area.dsp48() + ", " + area.ramb16();
    }
}
