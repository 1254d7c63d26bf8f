package dev.weft.language;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.DesignException;
import dev.weft.dsl.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Asserts on the errors that the language gives. */
final class Mistakes {
    private static final String MARK = "// here";

    private Mistakes() {}

    /** The design is refused with exactly that message, which names the next line of the test that is marked "here". */
    static void refused(String message, Supplier<Component> build) {
        refused(Target.GENERIC, message, build);
    }

    /** In the message, {@code {line}} stands for the line before the marked one. */
    static void refused(Target target, String message, Supplier<Component> build) {
        var caller = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().equals(Mistakes.class.getName()))
                        .findFirst())
                .orElseThrow();
        String file = caller.getFileName();
        int line = nextMark(file, caller.getLineNumber());
        assertThatThrownBy(() -> Design.of(build.get(), target))
                .isInstanceOf(DesignException.class)
                .hasMessage(file + ":" + line + ": " + message.replace("{line}", file + ":" + (line - 1)));
    }

    private static int nextMark(String file, int from) {
        try {
            var lines = Files.readAllLines(
                    Path.of(System.getProperty("weft.root"), "dsl/src/test/java/dev/weft/language", file));
            return IntStream.rangeClosed(from, lines.size())
                    .filter(number -> lines.get(number - 1).endsWith(MARK))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
