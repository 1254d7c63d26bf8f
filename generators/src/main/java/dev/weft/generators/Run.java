package dev.weft.generators;

/**
 * A trial, and what is made of the hardware's answer. It serves once.
 *
 * @param <R> what comes of it
 */
public interface Run<R> {
    Trial trial();

    /** Takes the next value that the hardware gave, in the order of {@link Trial#expected}. */
    void accept(long value);

    /** Called after the last value. */
    R result();

    /** Refuses, before a long simulation, the name of a file that the result could not be written as. */
    default void requireWritable(String fileName) {}
}
