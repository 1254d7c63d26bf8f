package dev.weft.cli.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** JSON that is the same bytes on every system: ASCII, with line feeds. */
public final class Json {
    private static final JsonMapper MAPPER =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** JSON has no infinity, so that becomes null. */
    public static JsonNode number(Number value) {
        return Double.isFinite(value.doubleValue()) ? MAPPER.valueToTree(value) : MAPPER.nullNode();
    }

    public static String text(JsonNode value) {
        try {
            return pretty().writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a value too large to build first. Closing it leaves the writer open. */
    public static JsonGenerator generator(Writer text) throws IOException {
        return pretty().without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).createGenerator(text);
    }

    /** A record on one line, for {@link #read(Path, Class)}. */
    public static String compact(Record value) throws IOException {
        return MAPPER.writeValueAsString(value);
    }

    public static <T extends Record> @Nullable T read(Path file, Class<T> type) throws IOException {
        return MAPPER.readerFor(type)
                .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                .readValue(file.toFile());
    }

    public static JsonNode read(Path file) throws IOException {
        return MAPPER.readTree(file.toFile());
    }

    private static ObjectWriter pretty() {
        var indent = new DefaultIndenter("  ", "\n");
        return MAPPER.writer(new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(indent)
                .withArrayIndenter(indent));
    }
}
