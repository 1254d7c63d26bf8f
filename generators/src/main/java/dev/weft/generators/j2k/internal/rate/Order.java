package dev.weft.generators.j2k.internal.rate;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;

/**
 * What has been decided for a code-block before it is coded.
 *
 * @param cuts whether it loses a bit-plane
 * @param coarse whether it may use the {@link Cushion}
 */
record Order(Num coarseness, Num zeroPlanes, Bool cuts, Bool coarse, Bool endsSlice) implements Bundle<Order> {}
