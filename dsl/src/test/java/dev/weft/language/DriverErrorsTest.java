package dev.weft.language;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;
import static dev.weft.language.Mistakes.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import org.junit.jupiter.api.Test;

/** Every signal has exactly one driver, and none depends on itself. */
@SuppressWarnings("UnusedVariable") // The language finds ports by reflection.
class DriverErrorsTest {
    static final class Inverter extends Component {
        final Bool a = input(Bool.TYPE);
        final Bool y = output(a.not());
    }

    @Test
    void aLatchIsRefused() {
        refused(
                "y is not assigned under every condition and would be a latch; give it a default, add "
                        + "otherwise(...), or make it a register",
                () -> new Component() {
                    final Bool a = input(Bool.TYPE);
                    final Bool y = output(Bool.TYPE);

                    {
                        when(a, () -> y.assign(true)); // here
                    }
                });
        refused(
                "y is not assigned under every condition and would be a latch; give it a default, add "
                        + "otherwise(...), or make it a register",
                () -> new Component() {
                    final Num a = input(range(0, 2));
                    final Bool y = output(Bool.TYPE);

                    {
                        var cases = switchOn(a);
                        cases.is(0, () -> y.assign(true)); // here
                        cases.is(1, () -> y.assign(false));
                    }
                });
    }

    @Test
    void aConditionThatIsAlwaysTrueMakesNoLatch() {
        assertThat(Vhdl.top(new Component() {
                    final Bool y = output(Bool.TYPE);

                    {
                        when(Bool.of(true), () -> y.assign(true));
                    }
                }))
                .contains("y <= '1';");
    }

    @Test
    void aCombinationalLoopIsRefused() {
        refused(
                "there is a combinational loop through back, y; break it with a register, or a stream's with a "
                        + "RegisterSlice",
                () -> new Component() {
                    final Bool a = input(Bool.TYPE);
                    final Bool y = output(Bool.TYPE);

                    {
                        var back = wire(Bool.TYPE);
                        y.assign(back.and(a)); // here
                        back.assign(y);
                    }
                });
        refused(
                "there is a combinational loop through y; break it with a register, or a stream's with a "
                        + "RegisterSlice",
                () -> new Component() {
                    final Bool y = output(Bool.TYPE);

                    {
                        y.assign(false); // here
                        when(y, () -> y.assign(true));
                    }
                });
    }

    @Test
    void aLoopThroughAnInstanceIsRefused() {
        refused(
                "there is a combinational loop through y, gate_y, gate_a, a; break it with a register, or a stream's with a "
                        + "RegisterSlice",
                () -> new Component() {

                    {
                        var gate = instance(new Inverter());
                        gate.a.assign(gate.y); // here
                    }
                });
    }

    @Test
    void twoDriversAreRefused() {
        refused(
                "y has two drivers, here and at {line}; remove one, or put the later under when(...)",
                () -> new Component() {
                    final Bool y = output(Bool.TYPE);

                    {
                        y.assign(true);
                        y.assign(false); // here
                    }
                });
        refused(
                "y has two drivers, its own component and this line; assign only an instance's inputs",
                () -> new Component() {

                    {
                        instance(new Inverter()).y.assign(true); // here
                    }
                });
    }

    enum Phase {
        IDLE,
        BUSY
    }

    @Test
    void aDefaultAfterTheFirstStateIsRefused() {
        refused(
                "y has two drivers, here and at {line}; a default must come before its conditions, and before a state"
                        + " machine's first state",
                () -> new Component() {
                    final Bool y = output(Bool.TYPE);

                    {
                        var phase = stateMachine(Phase.IDLE);
                        phase.in(Phase.IDLE, () -> phase.goTo(Phase.BUSY));
                        phase.in(Phase.BUSY, () -> y.assign(true));
                        y.assign(false); // here
                    }
                });
    }

    @Test
    void statesAndArmsUnderOtherConditionsThanTheFirstAreRefused() {
        String message =
                "this state or arm is not under the same when or forTarget as the first; describe them all side"
                        + " by side, and put conditions inside them";
        refused(message, () -> new Component() {
            {
                var phase = stateMachine(Phase.IDLE);
                when(input(Bool.TYPE), () -> phase.in(Phase.IDLE, () -> {}));
                phase.in(Phase.BUSY, () -> {}); // here
            }
        });
        refused(message, () -> new Component() {
            {
                var phase = stateMachine(Phase.IDLE).in(Phase.IDLE, () -> {});
                forTarget(target -> phase.in(Phase.BUSY, () -> {})); // here
            }
        });
        refused(message, () -> new Component() {
            {
                var chain = when(input(Bool.TYPE), () -> {});
                when(input(Bool.TYPE), () -> chain.otherwise(() -> {})); // here
            }
        });
    }

    @Test
    void aStreamHasOneConsumer() {
        refused(
                "in_ready has two drivers, here and at {line}; fork(...) a stream that has two consumers",
                () -> new Component() {
                    final Stream<Num> in = inputStream(unsigned(8));
                    final Stream<Num> left = outputStream(in);
                    final Stream<Num> right = outputStream(in); // here
                });
        refused("in_ready has no driver; give its stream a consumer, or assign it", () -> new Component() {
            final Stream<Num> in = inputStream(unsigned(8)); // here
        });
    }

    @Test
    void aMissingDriverIsRefused() {
        refused("y has no driver; assign it", () -> new Component() {
            final Bool y = output(Bool.TYPE); // here
        });
        refused("held has no driver; assign it", () -> new Component() {
            final Bool held = register(false); // here
            final Bool y = output(held);
        });
        refused("gate_a has no driver; assign it", () -> new Component() {
            final Inverter gate = instance(new Inverter()); // here
            final Bool y = output(gate.y);
        });
    }

    @Test
    void onlyWiresAndRegistersAreAssigned() {
        refused(
                "a is an input, which only the parent drives; add the component with instance(...) first",
                () -> new Component() {
                    final Bool a = input(Bool.TYPE);

                    {
                        a.assign(true); // here
                    }
                });
        refused("inverse is the result of an operation; assign a wire or a register", () -> new Component() {

            {
                var inverse = input(Bool.TYPE).not();
                inverse.assign(true); // here
            }
        });
        refused("a constant is assigned; assign a wire or a register", () -> new Component() {

            {
                Num.of(1).assign(1); // here
            }
        });
    }

    @Test
    void signalsStayInTheirComponent() {
        refused(
                "this inverter is already part of a design; construct a new one for each instance",
                () -> new Component() {

                    {
                        var gate = instance(new Inverter());
                        instance(gate); // here
                    }
                });
    }

    @Test
    void aSignalFromElsewhereIsRefused() {
        refused(
                "a signal made here is used in top, which it does not belong to; pass it through a port, and add "
                        + "components with instance(...)",
                () -> new Component() {
                    final class Stranger extends Component {
                        final Bool a = input(Bool.TYPE); // here
                    }

                    final Bool y = output(new Stranger().a);
                });
    }

    @Test
    void casesMustBeReachable() {
        refused("case 0 is given twice; merge the two", () -> new Component() {

            {
                switchOn(input(unsigned(2))).is(0, () -> {}).is(0, () -> {}); // here
            }
        });
        refused("case 4 is outside 0..3; remove it", () -> new Component() {

            {
                switchOn(input(unsigned(2))).is(4, () -> {}); // here
            }
        });
        refused("this arm follows an otherwise and can never act; put it before", () -> new Component() {

            {
                var choice = when(input(Bool.TYPE), () -> {});
                choice.otherwise(() -> {});
                choice.elseWhen(input(Bool.TYPE), () -> {}); // here
            }
        });
    }

    @Test
    void pipelinesDoNotMix() {
        refused(
                "signals of two pipelines are combined; take one out of its pipeline with aligned(...)",
                () -> new Component() {

                    {
                        var a = input(Bool.TYPE);
                        pipeline().stage(a).and(pipeline().stage(a)); // here
                    }
                });
        refused("a value of cycle 1 is wanted in cycle 0; ask for it no earlier than it exists", () -> new Component() {

            {
                var p = pipeline();
                p.at(0, p.stage(input(Bool.TYPE))); // here
            }
        });
        refused(
                "the pipeline grows to 1 stages after a result left it at 0; call aligned(...) after the last "
                        + "stage",
                () -> new Component() {

                    {
                        var p = pipeline();
                        p.stage(p.aligned(input(Bool.TYPE))); // here
                    }
                });
        refused("this pipeline has no handshake to end in; start it with pipeline(stream)", () -> new Component() {

            {
                pipeline().toStream(input(Bool.TYPE)); // here
            }
        });
        refused(
                "y is given a value of cycle 2 under a condition of cycle 1; bring them together with "
                        + "Pipeline.at(...)",
                () -> new Component() {
                    final Bool y = output(Bool.TYPE);

                    {
                        var p = pipeline();
                        var early = p.stage(input(Bool.TYPE));
                        when(early, () -> y.assign(p.stage(early))); // here
                    }
                });
    }
}
