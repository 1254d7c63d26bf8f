package dev.weft.models.j2k.ht;

import dev.weft.models.BadInputException;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.InverseDwt;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.internal.Markers;
import dev.weft.models.j2k.internal.ht.Block;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.ht.Packet;
import dev.weft.models.j2k.internal.ht.Precinct;
import dev.weft.models.j2k.internal.rate.Ceiling;
import dev.weft.models.j2k.internal.rate.Coarseness;
import dev.weft.models.j2k.internal.rate.Cut;
import dev.weft.models.j2k.internal.rate.Forecast;
import dev.weft.models.picture.Picture;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;

/**
 * An HTJ2K encoder that keeps each file within a budget, in one pass, and gives the same bytes as the hardware. It
 * remembers the frame before, so give it a clip's frames in order.
 *
 * <pre>{@code
 * var model = new HtRateModel(Quantization.standard(DwtFormat.of(Mode.LOSSY, 8, 3, 5)));
 * byte[] file = model.encode(photo, 20_000).file();
 * }</pre>
 */
public final class HtRateModel {
    /** The largest budget, in bytes. */
    public static final int MAX_BYTES = (1 << 24) - 1;

    private final FileLayout layout;
    private final Coarseness coarseness;
    private final Forecast forecast;

    /** For the encoder after a reset. The steps are the finest that it will use. */
    public HtRateModel(Quantization quantization) {
        layout = new FileLayout(quantization);
        coarseness = new Coarseness(layout);
        forecast = new Forecast(layout);
    }

    /** The least budget for a frame of that size, which gives a grey picture. A frame with less is refused. */
    public int leastBytes(int width, int height) {
        return Ceiling.markerBytes(layout) + Precinct.all(layout, width, height).size();
    }

    /** The next frame, with a budget in bytes or 0 for none. The picture must have the format's depth and components. */
    public HtFrame encode(Picture picture, int frameBytes) {
        if (frameBytes < 0 || frameBytes > MAX_BYTES) {
            throw new BadInputException("frame_bytes cannot be " + frameBytes + "; give 0.." + MAX_BYTES);
        }
        return new Pass(layout.quantization().quantize(new DwtModel(layout.format()).transform(picture)), frameBytes)
                .run();
    }

    /** Static, so that a frame which is kept does not keep its whole pass. */
    private static Supplier<Picture> rebuilding(InverseDwt inverse, Coefficients decoded) {
        return () -> inverse.rebuild(decoded);
    }

    /** One frame's way through the packets. */
    private final class Pass {
        private final Coefficients indices;
        private final Coefficients decoded;
        private final List<Precinct> precincts;
        private final boolean limited;
        private final boolean refused;
        private final Ceiling ceiling;
        private final int first;
        private final int scale;
        private final FileLayout scaled;
        private final ByteArrayOutputStream file = new ByteArrayOutputStream();

        private boolean shed;
        private boolean truncated;

        Pass(Coefficients indices, int budget) {
            this.indices = indices;
            decoded = new Coefficients(indices.width(), indices.height(), indices.components(), indices.levels());
            precincts = Precinct.all(layout, indices.width(), indices.height());
            ceiling = new Ceiling(layout, precincts.size(), budget);
            limited = ceiling.spare() >= 0;
            refused = budget > 0 && !limited;
            forecast.begin(precincts.size());
            first = chosen();
            scale = coarseness.scale(first);
            scaled = coarseness.files().get(scale);
        }

        HtFrame run() {
            file.writeBytes(scaled.header(indices.width(), indices.height()));
            int stride = Forecast.packetsInSlice(precincts.size());
            // A slice is coded while the one before it is counted, so its coarseness is from the one before that.
            int current = first;
            int next = first;
            for (int from = 0; from < precincts.size(); from += stride) {
                int to = Math.min(from + stride, precincts.size());
                long bytes = 0;
                for (var precinct : precincts.subList(from, to)) {
                    bytes += packet(precinct, current);
                }
                forecast.endSlice(bytes & MAX_BYTES, current);
                current = next;
                next = Math.max(chosen(), next - Forecast.STEEPEST_FALL);
            }
            file.write(Markers.EOC >> 8);
            file.write(Markers.EOC);
            return new HtFrame(
                    refused ? new byte[0] : file.toByteArray(),
                    first,
                    shed || truncated || scale > 0,
                    truncated,
                    rebuilding(InverseDwt.of(layout.format()), decoded));
        }

        private int chosen() {
            return limited ? forecast.coarseness(ceiling.spare()) : 0;
        }

        /** Returns the bytes that it would take beyond its first, if every block fitted. */
        private int packet(Precinct precinct, int current) {
            var packet = new Packet();
            int wanted = 0;
            for (var block : precinct.blocks(layout, indices.width(), indices.height())) {
                wanted += add(packet, block, coarseness.cut(current, scale, block.subband()));
            }
            int header = packet.writeTo(file);
            ceiling.endPacket(header);
            return wanted + header - 1;
        }

        private int add(Packet packet, Block block, Cut cut) {
            shed |= cut.planes() > 0;
            int[] samples = cut.apply(block.read(indices));
            if (!cut.isWorthSending(samples)) {
                packet.leaveOut();
                return 0;
            }
            byte[] segment = CleanupPass.encode(block.width(), samples);
            if (limited && !ceiling.admits(block.subband(), segment.length)) {
                truncated = true;
                packet.leaveOut();
            } else {
                packet.include(scaled.planes(block.subband()) - 1 - cut.planes(), segment);
                decode(block, samples, cut.planes());
            }
            return segment.length;
        }

        /** A decoder takes each index for the middle of its interval. */
        private void decode(Block block, int[] samples, int planes) {
            var format = layout.format();
            double step = format.mode() == Mode.LOSSY
                    ? Math.scalb(scaled.quantization().stepSize(block.subband()), planes + format.fractionBits())
                    : 1 << planes;
            block.write(decoded, i -> (long) ((samples[i] + Math.signum(samples[i]) / 2.0) * step));
        }
    }
}
