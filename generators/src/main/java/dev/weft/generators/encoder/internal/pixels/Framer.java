package dev.weft.generators.encoder.internal.pixels;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;

/** Counts a frame's pixels, announces its size, and swallows a frame that cannot be coded. */
public final class Framer extends Component {
    public final Stream<Bits> in;
    public final FrameInfo offered;
    public final Stream<Pixel> out;

    /** One word for each good frame. The next frame waits until it is taken. */
    public final Stream<FrameInfo> frames;

    public final Bool error;

    public Framer(int pixelBits, Type<FrameInfo> info, int maxWidth) {
        describe("Reads the size with a frame's first pixel, and marks the ends of rows by count.");
        describe("A frame wider than " + maxWidth + " is taken and dropped. So is one pixel of a frame of size 0.");
        in = inputStream(Type.bits(pixelBits));
        offered = input(info);
        out = outputStream(Pixel.type(pixelBits));
        frames = outputStream(info);

        var idle = register(true).commented("the next pixel begins a frame");
        var announcing = register(false).commented("the size is yet to be taken");
        var refused = register(false).commented("this frame's pixels are dropped");
        var empty = register(Bool.TYPE).commented("its width or height is 0");
        var frame = register(info);
        var full = register(false).commented("a pixel is held");
        var pixel = register(in.type());

        comment("Hold one pixel, and count it as it leaves");
        var x = register(unsigned(16)).commented("from 1");
        var y = register(unsigned(16)).commented("from 1");
        var endOfRow = x.is(frame.width());
        var lastRow = y.is(frame.height());
        var endOfFrame = empty.or(endOfRow.and(lastRow));
        var leaving = full.and(refused.or(out.ready));
        when(idle.or(leaving.and(endOfRow)), () -> x.assign(1))
                .elseWhen(leaving, () -> x.assign(x.plus(1).modulo(x.type())));
        when(idle, () -> y.assign(1))
                .elseWhen(leaving.and(endOfRow), () -> y.assign(y.plus(1).modulo(y.type())));

        in.ready.assign(idle.mux(announcing.not(), full.not().or(leaving.and(endOfFrame.not()))));
        when(in.fire(), () -> pixel.assign(in.data));
        full.assign(in.fire().or(full.and(leaving.not())));
        when(leaving.and(endOfFrame), () -> idle.assign(true));
        when(frames.ready, () -> announcing.assign(false));

        comment("Keep and check the size at a frame's first pixel");
        var noPixels = offered.width().is(0).or(offered.height().is(0));
        var bad = noPixels.or(offered.width().above(maxWidth));
        when(idle.and(in.fire()), () -> {
            idle.assign(false);
            frame.assign(offered);
            empty.assign(noPixels);
            refused.assign(bad);
            announcing.assign(bad.not());
        });

        out.valid.assign(full.and(refused.not()));
        out.data.assign(new Pixel(pixel, endOfRow, lastRow));
        frames.valid.assign(announcing);
        frames.data.assign(frame);
        error = output(refused);
    }
}
