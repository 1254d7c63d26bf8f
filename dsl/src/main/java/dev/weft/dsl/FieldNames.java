package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;
import dev.weft.dsl.internal.naming.Names;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds which of a component's fields holds which signal, stream, memory or instance. */
final class FieldNames {
    private final Component component;
    private final Map<Label, String> names = new HashMap<>();

    private FieldNames(Component component) {
        this.component = component;
    }

    static Names of(Component component) {
        var finder = new FieldNames(component);
        for (Class<?> type = component.getClass(); type != Component.class; type = type.getSuperclass()) {
            for (var field : type.getDeclaredFields()) {
                if (!field.isSynthetic() && field.trySetAccessible()) {
                    try {
                        finder.visit(
                                field.get(Modifier.isStatic(field.getModifiers()) ? null : component),
                                Names.snakeCase(field.getName()));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError("cannot read " + field, e);
                    }
                }
            }
        }
        return new Names(finder.names);
    }

    private void visit(@Nullable Object value, String name) {
        if (value instanceof Data<?> data) {
            Leaves.labels(data, name).forEach(this::offer);
        } else if (value instanceof Labelled labelled) {
            offer(labelled.label, name);
        } else if (value instanceof Component child) {
            component.body.children.stream()
                    .filter(each -> each.component().equals(child))
                    .forEach(each -> offer(each.label(), name));
        } else if (value instanceof Object[] array) {
            visit(Arrays.asList(array), name);
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                visit(list.get(i), name + "_" + i);
            }
        }
    }

    private void offer(Label label, String name) {
        if (!label.equals(Label.NONE)) {
            names.putIfAbsent(label, name);
        }
    }
}
