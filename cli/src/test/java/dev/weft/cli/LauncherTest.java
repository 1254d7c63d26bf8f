package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./weft in a toy checkout, with stand-ins for the JDK and Maven. */
final class LauncherTest {
    @TempDir
    Path temp;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = temp.resolve("my checkout");
        Files.createDirectories(checkout.resolve("cli/src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createFile(checkout.resolve("cli/pom.xml"));
        Files.createSymbolicLink(
                temp.resolve("link"), Files.copy(Folders.ROOT.resolve("weft"), checkout.resolve("weft")));
        bin = Files.createDirectory(temp.resolve("bin"));
        for (String tool : List.of("cat", "dirname", "find", "head", "mkdir", "mv", "readlink", "sed", "touch")) {
            program(tool, "exec '" + Tool.named(tool, "").locate() + "' \"$@\"");
        }
        program("java", "shift 3; printf '[%s]' \"$@\"");
        program("javac", "echo javac 17.0.1");
        program("mvn", "touch cli/target/weft.jar");
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Tool.Outcome launch() throws IOException {
        return Tool.named("sh", "")
                .with("WEFT_SH", "/bin/sh")
                .with("PATH", bin.toString())
                .with("JAVA_HOME", "")
                .with("WEFT_JAVA_OPTS", "")
                .run(temp, Duration.ofMinutes(1), List.of("link", "a b", "c"));
    }

    @Test
    void buildsOnlyWhenStale() throws IOException {
        assertThat(launch().output()).contains("building").endsWith("[a b][c]\n");
        assertThat(launch()).isEqualTo(new Tool.Outcome(0, "[a b][c]\n"));
        Files.setLastModifiedTime(
                checkout.resolve("cli/src/main"), FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch().output()).contains("building");
    }

    @Test
    void aMissingOrOldToolHasStatus3() throws IOException {
        program("javac", "echo javac 11.0.2");
        assertThat(launch().output()).contains("too old");
        Files.delete(bin.resolve("mvn"));
        var outcome = launch();
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.output()).contains("Maven is not installed", "apt-get install");
    }

    @Test
    void aFailedBuildIsShownAndRunsNothing() throws IOException {
        program("mvn", "echo broken; exit 1");
        var outcome = launch();
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains("broken").doesNotContain("[a b]");
    }
}
