package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Names;
import dev.weft.dsl.internal.netlist.Fault;
import dev.weft.dsl.internal.netlist.NetType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The type of a {@link Bundle}, and the reflection that takes its record apart and puts it together. */
final class BundleType<T extends Data<T>> extends Type<T> {
    private final Class<?> record;
    private final List<Type<?>> components;

    private BundleType(Class<?> record, List<Type<?>> components) {
        this.record = record;
        this.components = components;
    }

    static <T extends Data<T>> Type<T> checked(Class<?> record, List<Type<?>> components) {
        int count = record.getRecordComponents().length;
        if (count != components.size()) {
            throw Fault.here(record.getSimpleName() + " has " + count + " components but " + components.size()
                    + " types are given; give one for each");
        }
        return new BundleType<>(record, components);
    }

    static <T extends Data<T>> Type<T> of(Data<T> bundle) {
        return new BundleType<>(
                bundle.getClass(),
                fields(bundle).values().stream().<Type<?>>map(Data::type).toList());
    }

    /** A bundle's components by their snake-case names. */
    static Map<String, Data<?>> fields(Data<?> bundle) {
        Map<String, Data<?>> fields = new LinkedHashMap<>();
        for (var component : bundle.getClass().getRecordComponents()) {
            try {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                if (!(accessor.invoke(bundle) instanceof Data<?> data)) {
                    throw Fault.here("component " + component.getName() + " of "
                            + bundle.getClass().getSimpleName()
                            + " is not a signal; a bundle holds only signals, Vecs and bundles");
                }
                fields.put(Names.snakeCase(component.getName()), data);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + component, e);
            }
        }
        return fields;
    }

    /** Gives the signals of a value the comments of their record components. */
    static void comment(Data<?> value) {
        if (value instanceof Vec<?> vec) {
            vec.toList().forEach(BundleType::comment);
        } else if (value instanceof Bundle<?>) {
            var fields = fields(value).values().iterator();
            for (var component : value.getClass().getRecordComponents()) {
                Data<?> field = fields.next();
                Commented comment = component.getAnnotation(Commented.class);
                if (comment != null) {
                    Leaves.signals(field).forEach(signal -> signal.label().remark(comment.value()));
                }
                comment(field);
            }
        }
    }

    @Override
    List<NetType> signals() {
        return components.stream()
                .flatMap(component -> component.signals().stream())
                .toList();
    }

    @Override
    @SuppressWarnings("unchecked")
    T build(String path, BiFunction<String, NetType, Signal<?>> signal) {
        RecordComponent[] declared = record.getRecordComponents();
        Object[] values = new Object[declared.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = components.get(i).build(Names.join(path, Names.snakeCase(declared[i].getName())), signal);
            if (!declared[i].getType().isInstance(values[i])) {
                throw Fault.here("component " + declared[i].getName() + " of " + record.getSimpleName() + " is a "
                        + declared[i].getType().getSimpleName() + " but its type is " + components.get(i)
                        + "; give the types in the record's order");
            }
        }
        try {
            var constructor = record.getDeclaredConstructor(
                    Arrays.stream(declared).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return (T) constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot construct " + record, e);
        }
    }

    @Override
    public String toString() {
        return record.getSimpleName() + components;
    }
}
