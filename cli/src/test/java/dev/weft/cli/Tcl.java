package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The calls that a Tcl, QSF or SDC file makes when tclsh runs it against stand-ins for the vendor's commands. */
record Tcl(List<List<String>> calls) {
    static final Path STAND_INS = Folders.ROOT.resolve("cli/src/test/resources/dev/weft/cli/vendor");

    /** From a folder that is not the file's own. ISE's build may be "late" or "broken". */
    static Tool.Outcome attempt(Path file, String mood) throws IOException {
        return Programs.attempt(Programs.tool("tclsh"), file.getRoot(), STAND_INS.resolve("record.tcl"), file, mood);
    }

    static Tcl run(Path file) throws IOException {
        var outcome = attempt(file, "fine");
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return new Tcl(outcome.output()
                .lines()
                .map(line -> List.of(line.split("\t", -1)))
                .toList());
    }

    /** The remaining words of each call that begins with these. */
    List<List<String>> after(String... first) {
        return calls.stream()
                .filter(call -> call.size() >= first.length
                        && call.subList(0, first.length).equals(List.of(first)))
                .map(call -> call.subList(first.length, call.size()))
                .toList();
    }

    /** The next word of each call that begins with these. */
    List<String> values(String... first) {
        return after(first).stream().map(rest -> rest.get(0)).toList();
    }
}
