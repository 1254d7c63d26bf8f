package dev.weft.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import org.junit.jupiter.api.Test;

final class ProgressTest {
    private static String shown(Instant from) {
        var screen = new StringWriter();
        try (var progress = new Progress("task", 200, new PrintWriter(screen), from)) {
            progress.accept(50);
        }
        return screen.toString();
    }

    @Test
    void aLongRunShowsABarAndWipesIt() {
        assertThat(shown(Instant.MIN)).contains("task", "25%").endsWith("  \r").doesNotContain("\n");
    }

    @Test
    void aShortRunShowsNothing() {
        assertThat(shown(Instant.MAX)).isEmpty();
    }
}
