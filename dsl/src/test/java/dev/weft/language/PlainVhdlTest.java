package dev.weft.language;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Target;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.RegisterSlice;
import org.junit.jupiter.api.Test;

/** Conditions, concatenations and codes come out as a person would write them. */
class PlainVhdlTest {
    enum Status {
        SOUND,
        ODD,
        UNHEARD_OF
    }

    static final class Reader extends Component {
        final Stream<Bits> in = inputStream(Type.bits(8));
        final Bool enable = input(Bool.TYPE);
        final Bool spare = input(Bool.TYPE);
        final EnumSignal<Status> status = output(EnumSignal.of(Status.SOUND));
        final Num word;
        final Bits marked;

        Reader() {
            in.ready.assign(enable);
            var latest = register(unsigned(16));
            var mark = register(Type.bits(8));
            when(
                    in.fire(),
                    () -> latest.assign(
                            Bits.concat(latest.bits().slice(7, 0), in.data).toUnsigned()));
            when(in.fire(), () -> mark.assign(Bits.concat(in.data.slice(4, 0), Bits.of(3, 7))));
            when(in.valid, () -> when(in.data.is(0).not(), () -> status.assign(Status.ODD)));
            word = output(latest);
            marked = output(mark);
        }
    }

    static final class Outer extends Component {
        final Stream<Bits> in = inputStream(Type.bits(8));
        final Bool enable = input(Bool.TYPE);
        final Bool spare = input(Bool.TYPE);
        final EnumSignal<Status> status;
        final Num word;
        final Bits marked;

        Outer() {
            var reader = instance(new Reader());
            reader.in.assign(in);
            reader.enable.assign(enable);
            reader.spare.assign(spare.not());
            status = output(reader.status);
            word = output(reader.word);
            marked = output(reader.marked);
        }
    }

    private final Design design = Design.of(new Outer(), Target.GENERIC);
    private final String reader = design.vhdl().get(0).text();

    @Test
    void equalConditionsShareOneIf() {
        assertThat(reader).containsOnlyOnce("if in_valid = '1' and enable = '1' then");
    }

    @Test
    void anIfThatHoldsOnlyAnotherJoinsItAndNotTurnsAComparisonRound() {
        assertThat(reader).contains("if in_valid = '1' and in_data /= x\"00\" then");
    }

    @Test
    void concatenationsConvertNoMoreThanTheyMust() {
        assertThat(reader).contains("<= latest(7 downto 0) & unsigned(in_data);", "<= in_data(4 downto 0) & \"111\";");
    }

    @Test
    void onlyTheTopKeepsAnInputThatNothingReads() {
        assertThat(reader).doesNotContain("spare");
        assertThat(design.vhdl().get(1).text()).containsOnlyOnce("spare");
    }

    static final class Chain extends Component {
        final Stream<Bits> in = inputStream(Type.bits(8));
        final Num level = input(signed(8));
        final Stream<Bits> out;
        final Bool negative = output(level.below(0));
        final Bool even = output(level.bit(1).xor(level.bit(0).not()));

        Chain() {
            var first = instance(new RegisterSlice<>(in.type()));
            var second = instance(new RegisterSlice<>(in.type()));
            first.in.assign(in);
            second.in.assign(first.out);
            out = outputStream(second.out);
        }
    }

    @Test
    void aStreamBetweenInstancesHasOneNameAndOutputsGoStraightToTheirPorts() {
        assertThat(Vhdl.top(new Chain(), Target.GENERIC))
                .containsIgnoringWhitespaces("""
                        -- From first
                        signal first_out_valid : std_logic := '0';
                        signal first_out_ready : std_logic := '0';
                        signal first_out_data : std_logic_vector(7 downto 0) := (others => '0');
                        begin""")
                .contains("in_ready  => first_out_ready", "out_data  => out_data")
                .doesNotContain("second_out");
    }

    @Test
    void aSignIsABitAndEqualBitsAreAnXnor() {
        assertThat(Vhdl.top(new Chain(), Target.GENERIC))
                .containsIgnoringWhitespaces("negative <= level(7);", "even <= level(1) xnor level(0);");
    }

    @Test
    void onlyTheTopListsCodesThatItDoesNotUse() {
        assertThat(reader).contains("constant ODD").doesNotContain("UNHEARD_OF");
        assertThat(design.vhdl().get(1).text()).contains("constant UNHEARD_OF");
    }
}
