package dev.weft.models.decoder;

import static dev.weft.models.decoder.DecodeError.BAD_DATA;
import static dev.weft.models.decoder.DecodeError.EXTRA_DATA;

import dev.weft.models.jpeg.Frame;
import dev.weft.models.jpeg.Marker;
import dev.weft.models.quant.BlockOrder;
import dev.weft.models.quant.DequantizerModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One interleaved scan, and the samples of as many MCUs as have been decoded. */
final class Scan {
    /** A component with its tables. The steps are in zigzag order. */
    static final class Channel {
        private final Frame.Component component;
        private final ComponentDecoder decoder;
        private final int[] steps;

        Channel(Frame.Component component, ComponentDecoder decoder, int[] steps) {
            this.component = component;
            this.decoder = decoder;
            this.steps = steps;
        }
    }

    final Geometry geometry;
    private final List<Channel> channels;
    private final int restartInterval;

    /** By MCU, then by component: the samples row by row. It grows with the data, as a damaged size can be huge. */
    private final List<byte[][]> mcus = new ArrayList<>();

    private boolean clamped;

    Scan(Geometry geometry, List<Channel> channels, int restartInterval) {
        this.geometry = geometry;
        this.channels = channels;
        this.restartInterval = restartInterval;
    }

    /** Decodes up to the marker that follows the scan, and leaves that marker's code unread. */
    void decode(Bytes file, UnaryOperator<long[]> idct) {
        var bits = new BitReader(file);
        int restarts = 0;
        boolean padded = false;
        for (int mcu = 0; mcu < geometry.mcus(); mcu++) {
            if (mcu > 0 && restartInterval > 0 && mcu % restartInterval == 0) {
                padded |= bits.skipToMarker();
                Refusal.unless(file.next() == Marker.RST0 + restarts++ % 8, BAD_DATA);
                channels.forEach(channel -> channel.decoder.restart());
                bits = new BitReader(file);
            }
            byte[][] planes = new byte[channels.size()][];
            for (int i = 0; i < planes.length; i++) {
                planes[i] = decodePlane(channels.get(i), bits, idct);
            }
            mcus.add(planes);
        }
        Refusal.unless(bits.inLastByte() && !padded, EXTRA_DATA);
    }

    /** Whether a coefficient has been beyond the 12 bits that an IDCT takes. */
    boolean clamped() {
        return clamped;
    }

    int decodedMcus() {
        return mcus.size();
    }

    /** The sample of a component that covers a pixel. */
    int sample(int x, int y, int channel) {
        var component = channels.get(channel).component;
        int mcuWidth = geometry.mcuWidth();
        int mcuHeight = geometry.mcuHeight();
        int column = x % mcuWidth * 8 * component.horizontal() / mcuWidth;
        int row = y % mcuHeight * 8 * component.vertical() / mcuHeight;
        byte[] plane = mcus.get(y / mcuHeight * geometry.mcusAcross() + x / mcuWidth)[channel];
        return plane[row * 8 * component.horizontal() + column] & 0xFF;
    }

    private byte[] decodePlane(Channel channel, BitReader bits, UnaryOperator<long[]> idct) {
        int across = channel.component.horizontal();
        byte[] plane = new byte[64 * across * channel.component.vertical()];
        for (int block = 0; block < plane.length / 64; block++) {
            int[] levels = new int[64];
            channel.decoder.decode(bits, levels);
            long[] samples = idct.apply(coefficients(levels, channel.steps));
            for (int i = 0; i < 64; i++) {
                plane[(block / across * 8 + i / 8) * 8 * across + block % across * 8 + i % 8] = (byte) samples[i];
            }
        }
        return plane;
    }

    /** Column by column. */
    private long[] coefficients(int[] levels, int[] steps) {
        long[] products = new long[64];
        for (int position = 0; position < 64; position++) {
            products[position] = DequantizerModel.coefficient(levels[position], steps[position]);
            clamped |= products[position] != (long) levels[position] * steps[position];
        }
        return BlockOrder.COLUMNS.from(BlockOrder.ZIGZAG, products);
    }
}
