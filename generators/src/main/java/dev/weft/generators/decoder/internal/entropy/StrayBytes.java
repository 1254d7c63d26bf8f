package dev.weft.generators.decoder.internal.entropy;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;

/** Tells a camera's padding from the bytes that are left over when damage makes the blocks end early. */
final class StrayBytes extends Component {
    final Bits nextBits = input(Type.bits(8)).commented("the next bits to be decoded");
    final Num spareBits = input(unsigned(3)).commented("how many of them fill the last block's byte");
    final Bool hasByte = input(Bool.TYPE).commented("none of them is past the data's end");
    final Bool atLumaBlock = input(Bool.TYPE).commented("they start a block of the first component");
    final Bool stray = input(Bool.TYPE).commented("they follow an interval's last block, and are no marker");

    final Bool onlyPadding;
    final Bool seen;
    final Bool leftOver;
    final Bool ranIntoZeros;

    StrayBytes() {
        describe("Padding follows a byte that is filled with ones, or is zeros from the block's end on."
                + " Other stray bytes are coded data that damage has left over.");
        var ahead = delay(nextBits, 1).commented("keeps the checks off the shifter's path");
        var straying = delayFlag(stray);
        var zeros = ahead.is(0);
        var beyondFill = Rom.of(8, spare -> 0xFF >> spare).named("beyond_fills").bitsAt(spareBits);
        var filled = ahead.or(beyondFill).is(0xFF);

        var any = register(false).setWhen(stray);
        var unfilled = register(false).setWhen(straying.andNot(filled.or(zeros.and(hasByte))));

        comment("Zeros decode as blocks, so a frame that breaks off in a cleared buffer reaches its last block too");
        var lost = register(false).commented("zeros start the latest luma block, or fill the last byte");
        when(delay(atLumaBlock, 1), () -> lost.assign(zeros));
        when(straying.and(filled.not()), () -> lost.assign(true));

        onlyPadding = output(nextBits.or(beyondFill).is(0xFF).andNot(hasByte));
        seen = output(any.or(stray));
        leftOver = output(unfilled);
        ranIntoZeros = output(straying.and(zeros).and(lost)).commented("unless a marker follows them");
    }
}
