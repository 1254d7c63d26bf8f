package dev.weft.sim.internal.ghdl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;

/** The texts that lie beside this package's classes. */
final class Template {
    private Template() {}

    /** A value is put in as it is, and never searched for further names. */
    static String fill(String name, Map<String, ?> values) throws IOException {
        try (var text = Objects.requireNonNull(Template.class.getResourceAsStream(name), name)) {
            return new StringSubstitutor(values)
                    .setDisableSubstitutionInValues(true)
                    .setEnableUndefinedVariableException(true)
                    .replace(new String(text.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
