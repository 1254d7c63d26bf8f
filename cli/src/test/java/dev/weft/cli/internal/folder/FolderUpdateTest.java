package dev.weft.cli.internal.folder;

import static dev.weft.cli.Folders.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.cli.internal.output.Json;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class FolderUpdateTest {
    @TempDir
    Path temp;

    /** A folder with a manifest, whose files hold the folder's name. */
    private Path generated(String name, String... paths) throws IOException {
        Path folder = Files.createDirectory(temp.resolve(name));
        var manifest = Json.object().put("format", 1).put("block", name).put("top", name);
        List.of(paths).forEach(manifest.putArray("other_files")::add);
        Files.writeString(folder.resolve(Manifest.NAME), Json.text(manifest));
        for (String path : paths) {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(folder.resolve(path), name);
        }
        return folder;
    }

    private void isRefused(Path staged, Path folder, String message) throws IOException {
        var before = snapshot(temp);
        assertThatThrownBy(() -> new FolderUpdate(staged, folder).apply())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(snapshot(temp)).isEqualTo(before);
    }

    @Test
    void staleFilesAndTheirEmptyFoldersGo() throws IOException {
        Path folder = generated("old", "rtl/a", "rtl/b", "sim/deep/c");
        Path staged = generated("new", "rtl/a", "tb/d");
        new FolderUpdate(staged, folder).apply();
        assertThat(snapshot(folder)).isEqualTo(snapshot(staged));
    }

    @Test
    void aUsersFileIsNotOverwritten() throws IOException {
        Path folder = generated("old", "a");
        Files.writeString(folder.resolve("README.md"), "mine");
        isRefused(generated("new", "a", "README.md"), folder, "README.md was not written by Weft");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"name\": \"my web app\"}", "{\"format\": 1, \"block\":", "[]"})
    void anotherProgramsManifestIsKept(String text) throws IOException {
        Path folder = generated("old");
        Files.writeString(folder.resolve(Manifest.NAME), text);
        isRefused(generated("new", "a"), folder, "is not a manifest");
    }

    @Test
    void nothingOutsideTheFolderIsTouched() throws IOException {
        Path staged = generated("new", "a");
        isRefused(staged, generated("climbs", "../outside"), "not a path inside");
        isRefused(staged, generated("absolute", temp.resolve("outside").toString()), "not a path inside");

        Path linked = generated("linked", "rtl/b");
        Files.createSymbolicLink(linked.resolve("rtl"), Files.move(linked.resolve("rtl"), temp.resolve("elsewhere")));
        isRefused(staged, linked, "is a file or a link");
    }

    @Test
    void aFailureHalfWayIsUndone() throws IOException {
        Path folder = generated("old", "a", "sim/b");
        var update = new FolderUpdate(generated("new", "a", "rtl/c", "z"), folder);
        Files.writeString(folder.resolve("z"), "saved meanwhile");
        var before = snapshot(temp);
        assertThatThrownBy(update::apply).isInstanceOf(IOException.class);
        assertThat(snapshot(temp)).isEqualTo(before);
    }
}
