package dev.weft.synthesis;

import static dev.weft.dsl.NumType.unsigned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.constraints.internal.flow.DoesNotFitException;
import dev.weft.constraints.internal.flow.Ice40;
import dev.weft.constraints.internal.flow.Share;
import dev.weft.constraints.internal.flow.VerilogNetlist;
import dev.weft.constraints.internal.flow.Xc4v;
import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flows count designs whose area can be told by eye, and refuse those that they cannot hold. */
final class FlowTest {
    @TempDir
    Path folder;

    static final class Adder extends Component {
        final Num x = input(unsigned(16));
        final Num y;

        Adder() {
            var total = register(unsigned(16));
            total.assign(total.plus(x).modulo(total.type()));
            y = output(total);
        }
    }

    /** A register, a 16-bit accumulator in an instance, and a delay of 10 cycles on 3 bits. */
    static final class Known extends Component {
        final Num x = input(unsigned(16));
        final Bits tag = input(Type.bits(3));
        final Num y;
        final Bits late = output(delay(tag, 10, Bool.of(true)));

        Known() {
            var held = register(unsigned(16));
            held.assign(x);
            var adder = instance(new Adder());
            adder.x.assign(held);
            y = output(adder.y);
        }
    }

    static final class Delay extends Component {
        final Bits x;
        final Bits y;

        Delay(int width, int registers) {
            x = input(Type.bits(width));
            Bits last = x;
            for (int i = 0; i < registers; i++) {
                last = delay(last, 1, Bool.of(true));
            }
            y = output(last);
        }
    }

    static final class Store extends Component {
        final Bool write = input(Bool.TYPE);
        final Num address = input(unsigned(12));
        final Bits x;
        final Bits y;

        Store(int width) {
            x = input(Type.bits(width));
            var words = ram(x.type(), 4096);
            words.write(write, address, x);
            y = output(words.read(write.not(), address));
        }
    }

    private VerilogNetlist netlist(Component dut, Target target) throws IOException {
        return VerilogNetlist.of(Design.of(dut, target), folder);
    }

    @Test
    void xc4vCountsEachCellUnderItsOwnName() throws IOException {
        var area = Xc4v.synthesise(netlist(new Known(), Target.VIRTEX4));
        assertThat(List.of(area.cells(), area.luts(), area.ffs(), area.dsp48(), area.ramb16()))
                .containsExactly(35, 16 + 3, 16 + 16 + 3, 0, 0);
        assertThat(area.shares())
                .contains(
                        new Share("", "held", Map.of("ffs", 16)),
                        new Share("u_adder", "total", Map.of("ffs", 16, "luts", 16)));
    }

    @Test
    void ice40FindsTheCarryChain() throws IOException {
        var result = Ice40.synthesise(netlist(new Known(), Target.GENERIC));
        assertThat(result.lcs()).isBetween(16 + 16 + 30, 16 + 16 + 30 + 4);
        assertThat(result.rams()).isZero();
        var path = result.criticalPath();
        var end = path.get(path.size() - 1);
        assertThat(path.get(0).signal()).isIn("held", "u_adder.total");
        assertThat(end.signal()).isEqualTo("u_adder.total");
        assertThat(1000 / end.nanoseconds() / result.mhz().orElseThrow()).isBetween(0.99, 1.01);
    }

    @Test
    void ice40GivesNoClockWhereNoPathJoinsTwoRegisters() throws IOException {
        assertThat(Ice40.synthesise(netlist(new Delay(4, 1), Target.GENERIC)).mhz())
                .isEmpty();
    }

    private void refused(Component dut, Target target, String message) {
        assertThatThrownBy(() -> Ice40.synthesise(netlist(dut, target)))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatTheDeviceDoesNotHave() {
        refused(new Delay(103, 1), Target.GENERIC, "needs 208 pins and the iCE40 HX8K has 206");
        refused(new Known(), Target.VIRTEX4, "SRL16E, which an iCE40 does not have; build it for the generic target");
        refused(new Designs.Foreign(), Target.GENERIC, "own is a black box");
    }

    @Test
    @Tag("full")
    void refusesWhatTheDeviceHasTooFewOf() throws IOException {
        assertThat(Ice40.synthesise(netlist(new Delay(102, 1), Target.GENERIC)).lcs())
                .isGreaterThanOrEqualTo(102);
        refused(new Delay(100, 80), Target.GENERIC, "logic cells and the iCE40 HX8K has 7680");
        refused(new Store(33), Target.GENERIC, "needs 33 block RAMs and the iCE40 HX8K has 32");
    }
}
