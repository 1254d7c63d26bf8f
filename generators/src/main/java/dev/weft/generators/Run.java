package dev.weft.generators;

import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * A trial, and what is made of the hardware's answer. It serves once.
 *
 * @param <R> what comes of it
 */
public interface Run<R> {
    /** A run that keeps all the hardware's values, and makes its result of them at the end. */
    static <R> Run<R> of(Trial trial, Function<long[], R> result) {
        var values = LongStream.builder();
        return new Run<>() {
            @Override
            public Trial trial() {
                return trial;
            }

            @Override
            public void accept(long value) {
                values.add(value);
            }

            @Override
            public R result() {
                return result.apply(values.build().toArray());
            }
        };
    }

    Trial trial();

    /** Takes the next value that the hardware gave, in the order of {@link Trial#expected}. */
    void accept(long value);

    /** Called after the last value. */
    R result();

    /** Refuses, before a long simulation, the name of a file that the result could not be written as. */
    default void requireWritable(String fileName) {}
}
