package dev.weft.constraints.internal.device;

import dev.weft.constraints.internal.Resources;
import dev.weft.constraints.internal.UnusableInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A board with a clock, a reset button, a serial port and some LEDs. {@code uartRx} is the FPGA's input. */
public record Board(
        String name, Device device, double clockMhz, Pin clock, Pin reset, Pin uartRx, Pin uartTx, List<Pin> leds) {
    public static final List<String> BUILT_IN = List.of("ml401", "de2", "de2-70");

    /**
     * A built-in board by its name, or else the one that a file of that name describes.
     *
     * @throws UnusableInputException if it is neither, or the file has a mistake
     */
    public static Board find(String nameOrFile) throws IOException {
        for (String name : BUILT_IN) {
            if (plain(name).equals(plain(nameOrFile))) {
                return BoardFile.parse(name, Resources.text(Board.class, name + ".json"));
            }
        }
        Path file = Path.of(nameOrFile);
        if (!Files.isRegularFile(file)) {
            throw new UnusableInputException("there is no board or board file '" + nameOrFile + "'; choose from "
                    + String.join(", ", BUILT_IN) + ", or give the path of a JSON file that describes yours");
        }
        return BoardFile.read(file);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
