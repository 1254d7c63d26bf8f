package dev.weft.sim.internal.jvm;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.sim.Engine.JAVA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import dev.weft.sim.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdTest {
    static final class Stage extends Component {
        final Num d = input(signed(3));
        final Num held = register(signed(3));
        final Num q = output(held);

        Stage() {
            held.assign(d);
        }
    }

    static final class Wrapper extends Component {
        final Num x = input(signed(3));
        final Stage first = instance(new Stage());
        final Num y = output(first.q);

        Wrapper() {
            first.d.assign(x);
        }
    }

    private final Wrapper dut = new Wrapper();
    private final Design design = Design.of(dut, Target.GENERIC);

    @Test
    void hasTheHierarchyTheNamesAndOnlyTheChanges(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("run.vcd");
        try (var sim = Simulation.of(design, JAVA, file)) {
            sim.poke(dut.x, -2).step().poke(dut.x, 1).step(2);
        }
        assertThat(file).content().isEqualToIgnoringWhitespace("""
                $version Weft $end
                $timescale 1 ps $end
                $scope module wrapper $end
                  $var wire 1 A clk $end
                  $var wire 1 B rst $end
                  $var wire 3 C x [2:0] $end
                  $var wire 3 D y [2:0] $end
                  $var wire 3 D first_q [2:0] $end
                  $scope module first $end
                    $var wire 1 A clk $end
                    $var wire 3 C d [2:0] $end
                    $var wire 3 D q [2:0] $end
                    $var reg 3 D held [2:0] $end
                  $upscope $end
                $upscope $end
                $enddefinitions $end
                #0     0A 0B b110 C b000 D  #5000
                #10000 1A    b001 C b110 D  #15000 0A
                #20000 1A           b001 D  #25000 0A
                #30000 1A                   #35000 0A
                """);
    }

    @Test
    void aFileThatCannotBeWrittenIsNamed(@TempDir Path folder) {
        Path file = folder.resolve("missing/run.vcd");
        assertThatThrownBy(() -> Simulation.of(design, JAVA, file)).hasMessageContaining(file.toString());
    }
}
