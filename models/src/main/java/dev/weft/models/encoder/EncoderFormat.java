package dev.weft.models.encoder;

import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import dev.weft.models.huffman.HuffmanEncoderModel;
import dev.weft.models.jpeg.HuffmanPair;
import dev.weft.models.quant.DescalerModel;
import dev.weft.models.quant.Order;
import dev.weft.models.quant.QuantTables;
import dev.weft.models.quant.QuantizerModel;
import java.util.List;
import java.util.Optional;

/**
 * All that decides the bytes of an encoder's file, whatever the hardware that makes them. Tables that the sampling
 * leaves unused are dropped.
 *
 * @param huffman the pair for luma and, unless that serves all, the pair for chroma
 * @param restart MCUs from one restart marker to the next; 0 for none
 * @param loadable whether the steps can change at run time. Then chroma has a table of its own, and no gains are folded in
 */
public record EncoderFormat(
        Sampling sampling, DctFormat dct, QuantTables quant, List<HuffmanPair> huffman, int restart, boolean loadable) {
    /** Of a quantised level, with its sign. */
    public static final int LEVEL_BITS = 11;

    public EncoderFormat {
        quant = quant.resized(Math.min(Math.max(quant.size(), loadable ? 2 : 1), sampling.components()));
        huffman = List.copyOf(huffman.subList(0, Math.min(huffman.size(), sampling.components())));
    }

    /** With fixed tables. */
    public EncoderFormat(Sampling sampling, DctFormat dct, QuantTables quant, List<HuffmanPair> huffman, int restart) {
        this(sampling, dct, quant, huffman, restart, false);
    }

    /** With the standard's tables, the matrix DCT and no restart markers. */
    public static EncoderFormat of(Sampling sampling, int quality) {
        return new EncoderFormat(
                sampling,
                dct(Architecture.MATRIX, true),
                QuantTables.STANDARD.scaled(quality),
                HuffmanEncoderModel.STANDARD,
                0);
    }

    /**
     * The DCT as a quantiser wants it: with fraction bits, since rounding twice would cost up to 0.7% in size for each
     * sixteenth of a step.
     *
     * @param fold whether the quantiser can take the architecture's gains out
     */
    public static DctFormat dct(Architecture architecture, boolean fold) {
        DctFormat plain = DctFormat.forward(architecture);
        return switch (architecture) {
            case SANTOS -> plain;
            case MATRIX -> plain.withLengths(plain.lengths().withFractionBits(4));
            default -> plain.withScaled(fold).withLengths(plain.lengths().withFractionBits(3));
        };
    }

    public EncoderFormat withQuant(QuantTables tables) {
        return new EncoderFormat(sampling, dct, tables, huffman, restart, loadable);
    }

    public EncoderFormat withRestart(int interval) {
        return new EncoderFormat(sampling, dct, quant, huffman, interval, loadable);
    }

    /** What takes the DCT's gains out before the quantiser, if that cannot. */
    public Optional<DescalerModel> descaler() {
        return loadable && dct.scaled() ? Optional.of(new DescalerModel(dct)) : Optional.empty();
    }

    public QuantizerModel quantizer() {
        return new QuantizerModel(
                quant, Order.ZIGZAG, descaler().map(DescalerModel::result).orElse(dct));
    }
}
