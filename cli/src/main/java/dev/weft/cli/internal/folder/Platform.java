package dev.weft.cli.internal.folder;

import dev.weft.constraints.device.Device;
import dev.weft.constraints.device.Family;
import dev.weft.dsl.Target;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a user asked a core to be built for. Whatever is null is left to Weft. */
public record Platform(
        Target target, @Nullable Device device, @Nullable Double clockMhz) {
    public static Platform of(Target target) {
        return new Platform(target, null, null);
    }

    /** By default, the clock of the family's best-known boards. */
    double constraintMhz(Family family) {
        return clockMhz != null ? clockMhz : family == Family.VIRTEX4 ? 100 : 50;
    }

    /** The options that ask for this. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(List.of("--target", target.toString()));
        if (device != null) {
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
