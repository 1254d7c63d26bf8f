package dev.weft.generators.decoder.internal.pixels;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Commented;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.decoder.internal.Layout;
import dev.weft.models.decoder.DecoderFormat;
import dev.weft.models.decoder.PixelOrder;
import dev.weft.models.decoder.internal.Capacity;
import java.util.List;

/** A ring of blocks in one RAM, four samples to a word. Blocks enter in the scan's order and leave a tile at a time. */
public final class TileBuffer extends Component {
    /** Three of the largest MCUs, and exactly one RAMB16. */
    private static final int BLOCKS_FOR_MCUS = 32;

    /** A word of the component whose turn it is. */
    public record Quad(
            @Commented("of Y, Cb or Cr, as column mod 4 says")
            Vec<Bits> samples,

            @Commented("the pixel's, in the MCU") Num column)
            implements Bundle<Quad> {
        static final Type<Vec<Bits>> SAMPLES = Type.vec(Type.bits(8), 4);
        static final Type<Quad> TYPE = Type.bundle(Quad.class, SAMPLES, unsigned(5));
    }

    public final Stream<Bits> in = inputStream(Type.bits(8));
    public final Layout layout = input(Layout.TYPE);
    public final Num tileBlocks;
    public final Bool tileKnown = input(Bool.TYPE).commented("tile_blocks is final");

    /** One word for each pixel, with no gap inside a tile. */
    public final Stream<Quad> out = outputStream(Quad.TYPE);

    public TileBuffer(DecoderFormat format) {
        int capacity = capacity(format);
        describe("A ring of " + capacity + " blocks, four samples to a word. A tile leaves once it is whole.");
        tileBlocks = input(range(0, mostTileBlocks(format)));

        comment("The ring");
        var words = ram(Quad.SAMPLES, 16 * capacity).inBlockRam();

        comment("Write the block at the head, four samples at a time");
        var sample = counter(64).stepWhen(in.fire());
        var blockIn = in.fire().and(sample.last);
        var head = counter(capacity).stepWhen(blockIn);
        var third = delay(in.data, 1, in.fire());
        var second = delay(third, 1, in.fire());
        var first = delay(second, 1, in.fire());
        var address = Bits.concat(head.value, sample.value.bits().slice(5, 2)).as(range(0, 16L * capacity - 1));
        words.write(
                in.fire().and(sample.value.modulo(4).is(3)), address, Vec.of(List.of(first, second, third, in.data)));

        comment("Read a word for each pixel of a whole tile");
        var scanner = instance(new TileScanner(format.order(), capacity, mostTileBlocks(format)));
        scanner.layout.assign(layout);
        scanner.tileBlocks.assign(tileBlocks);
        var fetch = scanner.out;
        var pipe = pipeline(fetch);
        out.assign(pipe.toStream(new Quad(pipe.read(words, fetch.data.address()), fetch.data.column())));

        comment("Count the blocks. The scanner is done with a tile some clocks before the RAM is");
        var unscanned = level("unscanned", capacity, blockIn, scanner.tileTaken);
        var occupied = level("occupied", capacity, blockIn, fetch.fire().and(fetch.data.last()));
        scanner.available.assign(tileKnown.and(unscanned.atLeast(tileBlocks)));
        in.ready.assign(occupied.isNot(capacity));
    }

    /** In blocks. */
    public static int capacity(DecoderFormat format) {
        int forRows = Capacity.BLOCKS_PER_COLUMN * 2 * ((format.maxWidth() + 15) / 16);
        return format.order() == PixelOrder.MCU ? BLOCKS_FOR_MCUS : Math.max(BLOCKS_FOR_MCUS, forRows);
    }

    public static int mostTileBlocks(DecoderFormat format) {
        return format.order() == PixelOrder.MCU ? Capacity.BLOCKS_IN_MCU : capacity(format);
    }

    private Num level(String name, int capacity, Bool blockIn, Bool tileOut) {
        var blocks = register(range(0, capacity), 0).named(name);
        var leaving = tileOut.mux(tileBlocks, Num.of(0)).named(name + "_leaving");
        var next = blocks.minus(leaving).plus(blockIn.toNum()).named(name + "_next");
        blocks.assign(next.assume(blocks.type()));
        return blocks;
    }
}
