package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.internal.host.BoardRun;
import dev.weft.constraints.internal.board.BoardTop;
import dev.weft.constraints.internal.device.Board;
import dev.weft.constraints.internal.device.Needs;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.dsl.VhdlFile;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import dev.weft.generators.Settings;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class VhdlSubsetTest {
    private static final String GOOD = """
            library ieee;
            use ieee.numeric_std.all;
            entity sample is
              port (clk : in std_logic; rst : in std_logic; go : in std_logic; a : in signed(7 downto 0));
            end;
            architecture rtl of sample is
              type phase_t is (IDLE, BUSY);
              type words_t is array (15 downto 0) of signed(7 downto 0);
              signal phase : phase_t;
              signal words : words_t;
              attribute ram_style of words : signal is "block";
              constant gains : words_t := (others => x"01");
              signal at : unsigned(3 downto 0);
              signal q : signed(7 downto 0);
              signal wide : signed(8 downto 0);
            begin
              process (clk)
              begin
                if rising_edge(clk) then
                  if go = '1' then words(to_integer(at)) <= a; end if; -- Write
                  if at <= 9 then q <= words(to_integer(at)); end if;
                  phase <= BUSY;
                  if rst = '1' then phase <= IDLE; end if;
                end if;
              end process;
              process (phase, q)
              begin
                case phase is
                  when others => wide <= resize(q, 9);
                end case;
              end process;
            end;
            """;

    /** GHDL takes many minutes over a file of thousands of arrays. No part has 600, so generate refuses such a design. */
    private static final int MOST_RAMS_FOR_GHDL = 3000;

    @TempDir
    Path temp;

    private void check(Design design, Object setting) throws IOException {
        Path folder = Files.createTempDirectory(temp, "design");
        List<Object> rtl = new ArrayList<>(List.of("-a", "--std=93", "--warn-error"));
        for (var file : design.vhdl()) {
            Files.write(folder.resolve(file.name()), file.bytes());
            if (file.use() == VhdlFile.Use.RTL) {
                assertThat(VhdlSubset.faults(file.text(), design.target()))
                        .as("%s for %s at %s", file.name(), design.target(), setting)
                        .isEmpty();
                rtl.add(file.name());
            } else if (file.use() == VhdlFile.Use.DECLARATIONS) {
                Programs.run("ghdl", folder, "-a", "--std=93", "--work=" + file.library(), file.name());
            }
        }
        if (Needs.of(design).blockRams() <= MOST_RAMS_FOR_GHDL) {
            assertThat(Programs.run("ghdl", folder, rtl.toArray())).isEmpty();
        }
    }

    private void check(Block block, String... assignments) throws IOException {
        for (var target : List.of(Target.VIRTEX4, Target.CYCLONE2)) {
            var core = block.build(Settings.of(block, assignments), target);
            check(Design.of(core.component(), target), List.of(assignments));
        }
    }

    static List<String> blocks() {
        return Catalogue.blocks().stream().map(Block::name).toList();
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void everyBlockKeepsToIt(String name) throws IOException {
        check(Catalogue.find(name));
    }

    @Tag("full")
    @ParameterizedTest
    @MethodSource("blocks")
    void andAtEachChoiceAndAtTheEndsOfEachRange(String name) throws IOException {
        Block block = Catalogue.find(name);
        for (var parameter : block.parameters()) {
            List<Object> values = new ArrayList<>(parameter.choices());
            parameter.range().ifPresent(range -> values.addAll(List.of(range.min(), range.max())));
            values.removeIf(value -> value.toString().equals(parameter.defaultText()));
            for (Object value : values) {
                try {
                    check(block, parameter.name() + "=" + value);
                } catch (BadInputException needsOthersToChange) {
                    System.out.println(name + " refuses " + parameter.name() + "=" + value);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml401", "de2"})
    void andSoDoesABoardsTopLevel(String name) throws IOException {
        Board board = Board.find(name);
        Target target = board.device().family().target();
        Block block = Catalogue.find("zigzag");
        var trial = block.build(Settings.of(block), target).selfTest(1);
        var core = BoardRun.link(trial, Design.of(trial.component(), target));
        check(Design.of(new BoardTop(core, board, 115_200), target), name);
    }

    @Test
    void onlyABlockRamMayBeASharedVariable() {
        String shared = GOOD.replace("signal words", "shared variable words")
                .replace("words : signal", "words : variable")
                .replace("words(to_integer(at)) <=", "words(to_integer(at)) :=");
        assertThat(VhdlSubset.faults(shared, Target.VIRTEX4)).isEmpty();
        assertThat(VhdlSubset.faults(shared.replace("block", "distributed"), Target.VIRTEX4))
                .anyMatch(fault -> fault.contains("a variable"));
        assertThat(VhdlSubset.faults(shared.replace("<= IDLE;", "<= IDLE; words(0) := a;"), Target.VIRTEX4))
                .anyMatch(fault -> fault.contains("second write"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -- Write          | -- \u00b5                           | outside ASCII
            entity sample     | entity \\sample\\                   | extended identifier
            entity sample     | entity DFF                          | primitive's name
            <= BUSY           | <= BUSY after 1 ns                  | time or a file
            (IDLE, BUSY)      | record x : bit; end record          | a record
            signal wide       | shared variable wide                | a variable
            phase <= BUSY;    | while true loop end loop;           | a loop
            resize(q, 9)      | q / q                               | division
            resize(q, 9)      | q mod 3                             | division
            resize(q, 9)      | q * 300                             | product with an integer
            resize(q, 9)      | (q'range => '0')                    | range attribute
            resize(q, 9)      | q(to_integer(q) downto 0)           | run-time bound
            resize(q, 9)      | q(0 downto 1)                       | null range
            resize(q, 9)      | resize(q, 7)                        | narrowing signed resize
            unsigned(3 downto 0) | integer range 0 to 15            | integer signal
            (15 downto 0) of  | (15 downto 0, 1 downto 0) of        | no row of vectors
            of signed(7       | of other_t(7                        | no row of vectors
            (15 downto 0) of  | (11 downto 0) of                    | no power of two
            go : in           | go : inout                          | two-way port
            rising_edge       | falling_edge                        | no rising edge
            numeric_std       | std_logic_arith                     | another package
            ram_style         | syn_ramstyle                        | unknown attribute
            "block"           | "auto"                              | left to XST
            (phase, q)        | (phase)                             | incomplete sensitivity
            process (clk)     | process (clk, rst)                  | asynchronous reset
            if rst =          | if go =                             | state without a reset
            phase <= IDLE;    | phase <= IDLE; q <= a;              | register with a reset
            phase <= IDLE;    | phase <= IDLE; words(0) <= a;       | second write
            resize(q, 9)      | words(to_integer(at))               | not simply registered
            end if; -- Write  | else at <= words(to_integer(at)); end if; | in an else
            """)
    void eachRuleCanFail(String from, String to, String rule) {
        assertThat(VhdlSubset.faults(GOOD, Target.VIRTEX4)).isEmpty();
        assertThat(VhdlSubset.faults(GOOD.replace(from, to), Target.VIRTEX4)).anyMatch(fault -> fault.contains(rule));
    }
}
