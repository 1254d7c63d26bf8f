package dev.weft.generators.encoder.internal.strip;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;

/**
 * What the writer tells the reader about the strip that is to be read.
 *
 * @param whole whether all of it is written
 * @param written until then, how many of its MCUs are
 * @param stride from one of its tiles to the next, in the reader's order
 * @param lastRow its last row of words that lies in the picture
 * @param halfColumn whether its last MCU has a right half outside the picture
 */
record Strip(Bool whole, Num written, Num stride, Num lastRow, Num lastColumn, Bool halfColumn, Bool endsFrame)
        implements Bundle<Strip> {}
