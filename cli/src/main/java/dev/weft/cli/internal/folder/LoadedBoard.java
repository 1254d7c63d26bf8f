package dev.weft.cli.internal.folder;

import dev.weft.dsl.Target;
import dev.weft.generators.Block;
import dev.weft.generators.Settings;
import java.io.IOException;
import java.nio.file.Path;

/** What a board holds once it is loaded from a generated folder. */
public record LoadedBoard(String name, int baud, Block block, Settings settings, Target target) {
    public static LoadedBoard from(Path folder) throws IOException {
        return Manifest.board(folder);
    }
}
