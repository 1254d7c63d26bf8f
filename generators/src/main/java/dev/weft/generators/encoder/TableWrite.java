package dev.weft.generators.encoder;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/**
 * A new step for one of the encoder's quantisation tables.
 *
 * @param address {@code 64 * table + 8 * row + column}
 */
public record TableWrite(Num address, Num data) implements Bundle<TableWrite> {
    public static final Type<TableWrite> TYPE = Type.bundle(TableWrite.class, unsigned(8), unsigned(8));
}
