package dev.weft.cli.internal.folder;

import dev.weft.constraints.internal.device.Board;
import dev.weft.constraints.internal.device.Device;
import dev.weft.constraints.internal.device.Family;
import dev.weft.dsl.Target;
import dev.weft.models.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user asked a core to be built for. Whatever is null is left to Weft. */
public record Platform(
        Target target,
        @Nullable Device device,
        @Nullable Double clockMhz,
        @Nullable OnBoard onBoard) {
    /** {@code typed} is the board's name or file as the user gave it. */
    public record OnBoard(Board board, String typed, int baud) {
        public static final int USUAL_BAUD = 115_200;
    }

    public Platform {
        if (clockMhz != null && !(clockMhz >= 1 && clockMhz <= 1000)) {
            throw new BadInputException("--clock-mhz cannot be " + clockMhz + "; give a number of MHz in 1..1000");
        }
    }

    public static Platform of(Target target) {
        return new Platform(target, null, null, null);
    }

    /** By default the board's clock, or that of the family's best-known boards. */
    double constraintMhz(Family family) {
        if (clockMhz != null) {
            return clockMhz;
        }
        return onBoard != null ? onBoard.board.clockMhz() : family == Family.VIRTEX4 ? 100 : 50;
    }

    /** The options that ask for this. */
    public List<String> arguments() {
        List<String> words = new ArrayList<>(List.of("--target", target.toString()));
        if (onBoard != null) {
            words.addAll(List.of("--board", onBoard.typed, "--baud", "" + onBoard.baud));
        } else if (device != null) {
            words.addAll(List.of("--device", device.toString()));
        }
        if (clockMhz != null) {
            words.addAll(List.of("--clock-mhz", decimal(clockMhz)));
        }
        return words;
    }

    static String decimal(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
