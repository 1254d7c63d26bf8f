package dev.weft.generators.dct;

import dev.weft.generators.Multipliers;
import dev.weft.generators.Storage;
import dev.weft.models.BadInputException;

/**
 * The choices that change a transform's hardware but none of its results.
 *
 * @param lanes values in each word: 1 or 8
 * @param transpose where a block is kept between the two passes
 */
public record Datapath(int lanes, Multipliers multipliers, Storage transpose) {
    /** One value in each clock, on multiplier blocks. */
    public static final Datapath SERIAL = new Datapath(1, Multipliers.DSP, Storage.AUTO);

    public Datapath {
        if (lanes != 1 && lanes != 8) {
            throw new BadInputException("lanes cannot be " + lanes + "; give 1 or 8");
        }
    }
}
