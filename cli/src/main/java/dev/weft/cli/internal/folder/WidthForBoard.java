package dev.weft.cli.internal.folder;

import dev.weft.constraints.internal.device.Board;
import dev.weft.constraints.internal.device.Needs;
import dev.weft.dsl.Design;
import dev.weft.generators.Block;
import dev.weft.generators.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A demonstration should work as it comes, so its {@code max-width} follows the board unless the user gave one. */
public final class WidthForBoard {
    private static final String NAME = "max-width";
    private static final List<Integer> WIDTHS = List.of(1920, 1280, 1024, 800, 640, 512, 320, 256, 128, 64);

    /** The rest is for the serial port's queue, for tables, and for tools that pack less well than Weft counts. */
    private static final double SHARE = 0.9;

    private WidthForBoard() {}

    /** The settings as they are if they fit or no width does, and otherwise with the widest usual width that fits. */
    public static Settings choose(Block block, Settings given, Board board, Consumer<String> notices) {
        boolean open = block.parameters().stream().anyMatch(each -> each.name().equals(NAME) && !given.isGiven(each));
        if (!open || fits(block, given, board)) {
            return given;
        }
        for (int width : WIDTHS) {
            List<String> assignments = new ArrayList<>(given.assignments());
            assignments.add(NAME + "=" + width);
            var narrower = Settings.parse(block, assignments);
            if (fits(block, narrower, board)) {
                notices.accept(NAME + " is " + width + ", to fit the " + board.name()
                        + "'s block RAM with room to spare; -p " + NAME + "=N overrules this");
                return narrower;
            }
        }
        return given;
    }

    private static boolean fits(Block block, Settings settings, Board board) {
        var target = board.device().family().target();
        var needs = Needs.of(Design.of(block.build(settings, target).component(), target));
        return needs.blockRams() <= SHARE * board.device().blockRams();
    }
}
