package dev.weft.dsl.internal.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.dsl.MissingToolException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ToolTest {
    private static final Tool SHELL = Tool.named("sh", "");
    private static final Duration LONG = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    @Test
    void passesArgumentsAsTheyAreAndKeepsBothOutputs() throws IOException {
        assertThat(SHELL.run(folder, LONG, List.of("-c", "echo \"$0\"; echo bad >&2; exit 4", "a  $b *")))
                .isEqualTo(new Tool.Outcome(4, "a  $b *\nbad\n"));
    }

    @Test
    void aMissingToolSaysHowToGetIt() {
        var tool = Tool.named("no-such-tool", "apt-get install it");
        assertThatThrownBy(tool::locate)
                .isInstanceOf(MissingToolException.class)
                .hasMessageContainingAll("WEFT_NO_SUCH_TOOL", "apt-get install it");
        assertThatThrownBy(tool.with("WEFT_NO_SUCH_TOOL", folder.toString())::locate)
                .hasMessageContaining("is not a program");
        assertThat(tool.with("WEFT_NO_SUCH_TOOL", SHELL.locate().toString()).locate())
                .isEqualTo(SHELL.locate());
    }

    @Test
    void aTimeOutKillsChildrenToo() throws Exception {
        List<ProcessHandle> children = new ArrayList<>();
        var arguments = List.of("-c", "sleep 600 & echo $!; wait");
        assertThatThrownBy(() -> SHELL.run(
                        folder,
                        Duration.ofSeconds(1),
                        arguments,
                        line -> children.add(
                                ProcessHandle.of(Long.parseLong(line)).orElseThrow())))
                .isInstanceOf(Running.TimedOut.class);
        // A killed orphan may wait to be reaped, but it no longer has a command.
        for (int i = 0; i < 100 && children.get(0).info().command().isPresent(); i++) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
        assertThat(children.get(0).info().command()).isEmpty();
    }

    @Test
    void anInterruptEndsTheRun() {
        var arguments = List.of("-c", "echo started; exec sleep 600");
        assertThatThrownBy(() -> SHELL.run(
                        folder, LONG, arguments, line -> Thread.currentThread().interrupt()))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
