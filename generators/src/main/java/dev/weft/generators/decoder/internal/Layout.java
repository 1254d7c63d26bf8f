package dev.weft.generators.decoder.internal;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.models.decoder.internal.Capacity;

/**
 * How the frame is cut into MCUs; {@link #explained} says what the fields mean. Each count of 1 to 4 is held as one less, in two bits.
 */
public record Layout(Num width, Num height, Bool colour, Num across, Num down, Num blocks, Vec<Plane> planes)
        implements Bundle<Layout> {
    public static final NumType FACTOR = unsigned(2);
    public static final NumType BLOCKS = range(0, Capacity.BLOCKS_IN_MCU);
    public static final Type<Layout> TYPE = Type.bundle(
            Layout.class, unsigned(16), unsigned(16), Bool.TYPE, FACTOR, FACTOR, BLOCKS, Type.vec(Plane.TYPE, 3));

    /**
     * One component's part of an MCU.
     */
    public record Plane(Num first, Num across, Num stretchX, Num stretchY) implements Bundle<Plane> {
        public static final Type<Plane> TYPE = Type.bundle(Plane.class, BLOCKS, FACTOR, FACTOR, FACTOR);
    }

    /** For a port, so that its VHDL says what the fields mean. */
    public Layout explained() {
        across.commented("an MCU's width in blocks, less one");
        down.commented("its height in blocks, less one");
        blocks.commented("its blocks, of all components");
        var plane = planes.get(0);
        plane.first.commented("the place of the component's first block");
        plane.across.commented("its blocks in a row, less one");
        plane.stretchX.commented("the columns that a sample covers, less one");
        plane.stretchY.commented("the rows that a sample covers, less one");
        return this;
    }

    /** The last of an MCU's columns. */
    public Num lastColumn() {
        return Bits.concat(across, Bits.of(3, 7)).toUnsigned();
    }

    public Num lastRow() {
        return Bits.concat(down, Bits.of(3, 7)).toUnsigned();
    }
}
