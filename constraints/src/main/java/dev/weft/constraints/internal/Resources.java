package dev.weft.constraints.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;

/** The texts that lie beside a class. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> neighbour, String name) {
        try (var bytes = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With each {@code {{name}}} replaced. A value is put in as it is, and never searched for further names. */
    public static String filled(Class<?> neighbour, String name, Map<String, ?> values) {
        return new StringSubstitutor(values, "{{", "}}", '\0')
                .setDisableSubstitutionInValues(true)
                .setEnableUndefinedVariableException(true)
                .replace(text(neighbour, name));
    }
}
