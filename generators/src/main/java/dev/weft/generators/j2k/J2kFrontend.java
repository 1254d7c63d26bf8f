package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.generators.Multipliers;
import dev.weft.models.j2k.Codestream;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import java.util.Optional;

/**
 * From pixels to quantised code-blocks: {@link J2kDwt}, {@link J2kQuantizer} and {@link CodeBlockBuffer} in a row.
 *
 * <pre>{@code
 * var steps = Quantization.standard(DwtFormat.of(Mode.LOSSY, 8, 1, 5));
 * var frontend = instance(new J2kFrontend(steps, BufferOptions.of(32, 640), Multipliers.DSP));
 * }</pre>
 *
 * A {@link Codestream} makes a file of its blocks, in software.
 */
public final class J2kFrontend extends Component {
    /** Pixels in raster order, with R in the high bits. */
    public final Stream<Bits> in;

    /** Read with a frame's first pixel, as is {@link #height}. */
    public final Num width = input(unsigned(16));

    public final Num height = input(unsigned(16));
    public final Stream<BlockWord> out;

    /** Whether the latest frame was dropped, for being too wide or having no pixels. */
    public final Bool error;

    /** As {@link CodeBlockBuffer#outEndofframe}. */
    public final Bool outEndofframe;

    /** Present with external storage. */
    public final Optional<MemoryPort> memory;

    public J2kFrontend(Quantization quantization, BufferOptions options, Multipliers multipliers) {
        describe("JPEG 2000 from pixels to quantised code-blocks, which are ready for a tier-1 coder.");
        var dwt = instance(new J2kDwt(quantization.dwt(), options.maxWidth(), multipliers));
        in = inputStream(dwt.in.type());
        dwt.in.assign(in);
        dwt.width.assign(width);
        dwt.height.assign(height);
        var indices = dwt.out;
        if (quantization.dwt().mode() == Mode.LOSSY) {
            var quantizer = instance(new J2kQuantizer(quantization, options.maxWidth(), multipliers));
            quantizer.in.assign(dwt.out);
            indices = quantizer.out;
        }
        var buffer = instance(new CodeBlockBuffer(quantization, options));
        buffer.in.assign(indices);
        out = outputStream(buffer.out);
        outEndofframe = output(buffer.outEndofframe);
        error = output(dwt.error);
        memory = buffer.memory.map(inner -> new MemoryPort(
                        output(inner.command().type()),
                        input(inner.response().type()),
                        input(inner.base().type()))
                .exporting(inner));
    }
}
