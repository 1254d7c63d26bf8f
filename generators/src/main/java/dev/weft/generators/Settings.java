package dev.weft.generators;

import dev.weft.models.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The values of a block's parameters, all checked. It is immutable. */
public final class Settings {
    private final List<Parameter<?>> parameters;
    private final Map<String, String> given;
    private final Consumer<String> notices;

    private Settings(List<Parameter<?>> parameters, Map<String, String> given, Consumer<String> notices) {
        this.parameters = parameters;
        this.given = given;
        this.notices = notices;
    }

    /** Reads assignments such as {@code quality=90}. Names and values are case-blind. */
    public static Settings parse(Block block, List<String> assignments) {
        Map<String, String> given = new HashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            var parameter = block.parameter(equals < 0 ? assignment : assignment.substring(0, equals));
            String text = equals < 0 ? "" : assignment.substring(equals + 1).strip();
            if (text.isEmpty()) {
                throw new BadInputException(
                        parameter.name() + " has no value; write " + parameter.name() + "=" + parameter.allowed());
            }
            String value = parameter.parse(text).map(Parameter::spell).orElse(parameter.defaultText());
            String earlier = given.put(parameter.name(), value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException(
                        parameter.name() + " is given both as " + earlier + " and as " + value + "; give it once");
            }
        }
        return new Settings(block.parameters(), given, notice -> {});
    }

    public static Settings of(Block block, String... assignments) {
        return parse(block, List.of(assignments));
    }

    /** The value of a parameter that always has one. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalStateException(parameter.name() + " may have no value; use find"));
    }

    /** The value, unless it is "auto" or "none". */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return parameter.parse(given.getOrDefault(parameter.name(), parameter.defaultText()));
    }

    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    public <T> Settings with(Parameter<T> parameter, T value) {
        Map<String, String> changed = new HashMap<>(given);
        changed.put(parameter.name(), Parameter.spell(value));
        var result = new Settings(parameters, changed, notices);
        // Parsing is what checks the range.
        var unused = result.find(parameter);
        return result;
    }

    /** As {@link #with}, unless the parameter is given already. */
    public <T> Settings withDefault(Parameter<T> parameter, T value) {
        return isGiven(parameter) ? this : with(parameter, value);
    }

    /** The same values, with somewhere to send what a block has to say about them, such as one that changes nothing. */
    public Settings withNotices(Consumer<String> sink) {
        return new Settings(parameters, given, sink);
    }

    public Consumer<String> notices() {
        return notices;
    }

    /** Every parameter in the block's order, with its value as a user would write it. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach(each -> values.put(each.name(), given.getOrDefault(each.name(), each.defaultText())));
        return values;
    }

    /** The assignments that {@link #parse} would turn into these settings, in the block's order. */
    public List<String> assignments() {
        return parameters.stream()
                .filter(this::isGiven)
                .map(each -> each.name() + "=" + given.get(each.name()))
                .toList();
    }

    @Override
    public String toString() {
        return String.join(" ", assignments());
    }
}
