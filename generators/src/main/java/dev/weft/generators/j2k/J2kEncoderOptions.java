package dev.weft.generators.j2k;

import dev.weft.generators.Multipliers;
import dev.weft.generators.encoder.Rate;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.generators.j2k.internal.ht.BeatPacker;
import dev.weft.generators.video.Framing;

/**
 * How a {@link J2kEncoder} is built. Nothing here but a budget changes a file's bytes.
 *
 * <pre>{@code
 * var options = J2kEncoderOptions.of(1920).withOutputBytes(4).withFraming(Framing.MARKS);
 * }</pre>
 */
public final class J2kEncoderOptions {
    private final int maxWidth;
    private final int outputBytes;
    private final Framing framing;
    private final Multipliers multipliers;
    private final BufferOptions.Memory storage;
    private final Rate rate;

    private J2kEncoderOptions(
            int maxWidth,
            int outputBytes,
            Framing framing,
            Multipliers multipliers,
            BufferOptions.Memory storage,
            Rate rate) {
        Ranges.requireWidth(maxWidth);
        BeatPacker.requireBeatBytes(outputBytes);
        this.maxWidth = maxWidth;
        this.outputBytes = outputBytes;
        this.framing = framing;
        this.multipliers = multipliers;
        this.storage = storage;
        this.rate = rate;
    }

    /** For frames up to that width, which end by count and leave a byte at a time. */
    public static J2kEncoderOptions of(int maxWidth) {
        return new J2kEncoderOptions(
                maxWidth, 1, Framing.COUNT, Multipliers.DSP, BufferOptions.Memory.ON_CHIP, Rate.FIXED);
    }

    /** 1, 2 or 4. */
    public J2kEncoderOptions withOutputBytes(int bytes) {
        return new J2kEncoderOptions(maxWidth, bytes, framing, multipliers, storage, rate);
    }

    public J2kEncoderOptions withFraming(Framing chosen) {
        return new J2kEncoderOptions(maxWidth, outputBytes, chosen, multipliers, storage, rate);
    }

    public J2kEncoderOptions withMultipliers(Multipliers chosen) {
        return new J2kEncoderOptions(maxWidth, outputBytes, framing, chosen, storage, rate);
    }

    /** Where the indices wait: in block RAM, or behind a {@link BurstPort}. */
    public J2kEncoderOptions withStorage(BufferOptions.Memory chosen) {
        return new J2kEncoderOptions(maxWidth, outputBytes, framing, multipliers, chosen, rate);
    }

    /** With {@link Rate#CONTROLLED}, the quantisation's steps are the finest that a file may have. */
    public J2kEncoderOptions withRate(Rate chosen) {
        if (chosen == Rate.STEERED) {
            throw new IllegalArgumentException("only the JPEG encoder can be steered; give FIXED or CONTROLLED");
        }
        return new J2kEncoderOptions(maxWidth, outputBytes, framing, multipliers, storage, chosen);
    }

    public int maxWidth() {
        return maxWidth;
    }

    public int outputBytes() {
        return outputBytes;
    }

    public Framing framing() {
        return framing;
    }

    public Multipliers multipliers() {
        return multipliers;
    }

    public BufferOptions.Memory storage() {
        return storage;
    }

    public Rate rate() {
        return rate;
    }
}
