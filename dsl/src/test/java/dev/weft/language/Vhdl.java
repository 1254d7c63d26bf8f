package dev.weft.language;

import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Target;
import dev.weft.dsl.VhdlFile;
import java.util.List;
import java.util.regex.Pattern;

/** The generated text, for tests to read. */
final class Vhdl {
    private Vhdl() {}

    static String top(Component component) {
        return top(component, Target.GENERIC);
    }

    static String top(Component component, Target target) {
        var files = Design.of(component, target).vhdl();
        return files.get(files.size() - 1).text();
    }

    static List<String> files(Component component, Target target) {
        return Design.of(component, target).vhdl().stream().map(VhdlFile::name).toList();
    }

    /** The names of the top entity's signals. */
    static List<String> signals(Component component) {
        return Pattern.compile("(?m)^ *signal (\\w+)")
                .matcher(top(component))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
