package dev.weft.dsl.internal.vhdl;

import dev.weft.dsl.VhdlFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Weft's own models of Xilinx primitives, and the package that declares them in place of the vendor's. */
final class Unisim {
    static final String LIBRARY = "unisim";

    private Unisim() {}

    /** The files for those of the primitives that Weft has a model of. */
    static List<VhdlFile> files(SortedSet<String> primitives) {
        List<VhdlFile> models = new ArrayList<>();
        var components = new StringBuilder();
        for (String primitive : primitives) {
            String file = primitive.toLowerCase(Locale.ROOT) + ".vhd";
            String text = resource(file);
            if (text != null) {
                models.add(new VhdlFile(file, LIBRARY, VhdlFile.Use.MODEL, text));
                components
                        .append('\n')
                        .append(component(primitive, text).indent(2).replaceAll("(?m) +$", ""));
            }
        }
        if (!models.isEmpty()) {
            String text = """
                    -- Declares the Xilinx primitives that this design uses, for tools other than ISE, which has its own.

                    library ieee;
                    use ieee.std_logic_1164.all;

                    package vcomponents is""" + components + "end package vcomponents;\n";
            models.add(0, new VhdlFile("vcomponents.vhd", LIBRARY, VhdlFile.Use.DECLARATIONS, text));
        }
        return models;
    }

    /** A component is its entity under another keyword, so the two cannot drift apart. */
    private static String component(String primitive, String model) {
        String opening = "entity " + primitive + " is";
        return "component " + primitive
                + model.substring(model.indexOf(opening) + opening.length(), model.indexOf("end entity " + primitive))
                + "end component;";
    }

    private static @Nullable String resource(String file) {
        try (InputStream bytes = Unisim.class.getResourceAsStream("/dev/weft/dsl/virtex4/" + file)) {
            return bytes == null ? null : new String(bytes.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
