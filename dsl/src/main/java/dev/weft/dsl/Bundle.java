package dev.weft.dsl;

/**
 * Marks a record of signals that travel together.
 *
 * <pre>{@code
 * record Coded(Num data, Bool last) implements Bundle<Coded> {}
 *
 * in = inputStream(Type.bundle(Coded.class, unsigned(8), Bool.TYPE));   // in_data, in_last
 * }</pre>
 */
public non-sealed interface Bundle<T extends Record & Bundle<T>> extends Data<T> {
    @Override
    default Type<T> type() {
        return BundleType.of(this);
    }
}
