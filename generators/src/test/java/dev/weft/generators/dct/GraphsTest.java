package dev.weft.generators.dct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Design;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Target;
import dev.weft.dsl.VhdlFile;
import dev.weft.generators.internal.flow.Arithmetic;
import dev.weft.generators.internal.flow.Pass;
import dev.weft.generators.internal.flow.SerialPass;
import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
    private static final Arithmetic SANTOS = new Arithmetic(Arithmetic.Style.TRUNCATING, 9, 0);

    /** The widths that are known to be needed and enough: nothing here is told them. */
    @ParameterizedTest
    @CsvSource({
        "b0 b2, 9, 13",
        "c0 c1 c2, 10, 14",
        "s0 s4 d3 d4, 11, 15",
        "e2 e3 e4 e6 e7, 11, 14",
        "s2 s6 f4 f7, 12, 15",
        "s1 s3 s5 s7, 12, 15"
    })
    void rangesGiveSantosItsWidths(String nodes, int firstPass, int secondPass) {
        var graph = Graphs.forward(DctFormat.forward(Architecture.SANTOS), Datapath.SERIAL);
        var rows = new SerialPass(graph, NumType.signed(8), SANTOS, true);
        var columns = new SerialPass(graph, rows.out.data.get(0).type(), SANTOS, true);
        assertThat(width(rows, nodes)).isEqualTo(firstPass);
        assertThat(width(columns, nodes)).isEqualTo(secondPass);
    }

    private static int width(Pass pass, String nodes) {
        return Arrays.stream(nodes.split(" ", -1))
                .map(pass::range)
                .reduce(NumType::union)
                .orElseThrow()
                .width();
    }

    @Test
    void santosHasOneOperatorForEachOfItsSixStages() {
        var files = Design.of(new Dct1d(DctFormat.forward(Architecture.SANTOS), Datapath.SERIAL), Target.GENERIC)
                .vhdl();
        String text = files.stream().map(VhdlFile::text).collect(Collectors.joining());
        assertThat(Pattern.compile("(?m)^  -- (add|mul)\\d$")
                        .matcher(text)
                        .results()
                        .map(match -> match.group(1)))
                .containsExactly("add", "add", "add", "mul", "add", "add");
    }
}
