package dev.weft.models.encoder;

import dev.weft.models.encoder.internal.Levels;
import dev.weft.models.encoder.internal.Planes;
import dev.weft.models.encoder.internal.ScanWriter;
import dev.weft.models.encoder.internal.rate.Governor;
import dev.weft.models.encoder.internal.rate.Reserve;
import dev.weft.models.encoder.internal.rate.Shedding;
import dev.weft.models.internal.Limits;
import dev.weft.models.picture.Picture;
import dev.weft.models.quant.QuantTables;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A JPEG encoder that keeps each file within a budget, and gives the same bytes as the hardware. It remembers the frame
 * before, so give it a clip's frames in order.
 *
 * <pre>{@code
 * var model = new RateControlModel(EncoderFormat.of(Sampling.YUV420, 75), QuantTables.STANDARD, 3);
 * byte[] file = model.encode(picture, 0, 20_000).file();
 * }</pre>
 */
public final class RateControlModel {
    /** The largest budget, in bytes. */
    public static final int MAX_BYTES = (1 << 24) - 1;

    private final EncoderFormat format;
    private final QuantTables unscaled;
    private final int lag;
    private final Governor governor;

    /**
     * For the encoder after a reset.
     *
     * @param unscaled the tables that a quality scales
     * @param lag how many MCUs later an MCU's size can change the shedding. It follows from the hardware's pace
     */
    public RateControlModel(EncoderFormat format, QuantTables unscaled, int lag) {
        if (lag < 1) {
            throw new IllegalArgumentException("the lag cannot be " + lag + "; give a count of MCUs from 1 up");
        }
        this.format = format.withLoadable(true);
        this.unscaled = unscaled;
        this.lag = lag;
        governor = new Governor(new Reserve(this.format));
    }

    /** The least budget for a frame of that size: the header, and flat MCUs. A frame with less is refused. */
    public static long leastBytes(EncoderFormat format, int width, int height) {
        long mcus = (long) format.sampling().columns(width) * format.sampling().rows(height);
        return (new Reserve(format.withLoadable(true)).bits(mcus) + 7) / 8;
    }

    /**
     * The next frame, from a grey or RGB picture.
     *
     * @param quality used only without a budget: 1..100, or 0 for the format's own tables
     * @param frameBytes the budget, or 0 for none
     */
    public CodedFrame encode(Picture picture, int quality, int frameBytes) {
        return encode(picture, Planes.ofRgb(picture, format), quality, frameBytes);
    }

    /** The same for a picture whose three channels already are Y, Cb and Cr, in full range. */
    public CodedFrame encodeYCbCr(Picture picture, int quality, int frameBytes) {
        return encode(picture, Planes.ofYCbCr(picture, format.sampling()), quality, frameBytes);
    }

    private CodedFrame encode(Picture picture, Planes planes, int givenQuality, int frameBytes) {
        JpegEncoderModel.requireCodable(picture);
        Limits.checkRange("frame_bytes", frameBytes, 0, MAX_BYTES);
        Sampling sampling = format.sampling();
        int columns = sampling.columns(picture.width());
        int mcus = columns * sampling.rows(picture.height());
        governor.begin(mcus, frameBytes, firstRowDetail(planes, columns));
        if (governor.refused()) {
            return new CodedFrame(new byte[0], 0, true);
        }
        int quality = frameBytes > 0 ? governor.quality() : Math.min(givenQuality, 100);
        var used = quality > 0 ? format.withQuant(unscaled.scaled(quality)) : format;
        var levels = new Levels(used);
        var file = new ScanWriter(used, picture.width(), picture.height());
        var trial = new ScanWriter(used, picture.width(), picture.height());
        Deque<Integer> decided = new ArrayDeque<>(Collections.nCopies(lag, 0));
        for (int mcu = 0; mcu < mcus; mcu++) {
            int shed = decided.remove();
            var fine = planes.mcu(
                    mcu % columns,
                    mcu / columns,
                    (samples, component) -> levels.fine(samples, component, Shedding.FRACTION_BITS));
            var blocks = fine.stream()
                    .map(block -> block.map(all -> Shedding.kept(all, shed)))
                    .toList();
            int saved = fine.stream()
                    .flatMap(Optional::stream)
                    .mapToInt(block -> Shedding.saved(block, shed))
                    .sum();
            governor.spend(trial.add(blocks), saved);
            file.add(governor.truncated() ? Collections.nCopies(blocks.size(), Optional.empty()) : blocks);
            decided.add(governor.shed());
        }
        return new CodedFrame(file.bytes(), quality, governor.truncated());
    }

    private static long firstRowDetail(Planes planes, int columns) {
        return IntStream.range(1, columns)
                .mapToLong(column -> Math.abs(planes.block(column, 0, 0)[0] - planes.block(column - 1, 0, 0)[0]))
                .sum();
    }
}
