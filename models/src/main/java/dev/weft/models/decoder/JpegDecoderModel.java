package dev.weft.models.decoder;

import static dev.weft.models.decoder.DecodeError.BAD_HEADER;
import static dev.weft.models.decoder.DecodeError.NONE;

import dev.weft.models.dct.Architecture;
import dev.weft.models.dct.DctFormat;
import dev.weft.models.jpeg.Marker;
import org.jspecify.annotations.Nullable;

/**
 * The JPEG decoder, pixel for pixel and error for error.
 *
 * <pre>{@code
 * Decoded decoded = JpegDecoderModel.decode(bytes, DecoderFormat.MCU_ORDER);
 * if (decoded.error() == DecodeError.NONE) {
 *     Picture picture = decoded.picture();
 * }
 * }</pre>
 */
public final class JpegDecoderModel {
    /** The inverse transform, which meets IEEE 1180. */
    public static final DctFormat IDCT = DctFormat.inverse(Architecture.MATRIX);

    private final Bytes file;
    private final Headers headers;
    private @Nullable Scan scan;

    private JpegDecoderModel(byte[] bytes, DecoderFormat format) {
        file = new Bytes(bytes);
        headers = new Headers(format);
    }

    /** Takes any bytes. What is wrong with them is told by the result, as the hardware tells it. */
    public static Decoded decode(byte[] bytes, DecoderFormat format) {
        var model = new JpegDecoderModel(bytes, format);
        DecodeError error = NONE;
        try {
            model.readFile();
        } catch (Refusal refusal) {
            error = refusal.error;
        }
        return new Decoded(model.scan, format.order(), error);
    }

    /** The least {@code maxWidth} that takes the file in raster order; 0 if its headers are refused anyway. */
    public static int leastMaxWidth(byte[] bytes) {
        try {
            return DecoderFormat.leastMaxWidth(
                    new JpegDecoderModel(bytes, DecoderFormat.MCU_ORDER).readHeaders().geometry);
        } catch (Refusal refusal) {
            return 0;
        }
    }

    private void readFile() {
        scan = readHeaders();
        scan.decode(file);
        for (var kind = nextMarker(true); kind != MarkerKind.END; kind = nextMarker(false)) {
            Refusal.unless(kind != MarkerKind.SCAN, BAD_HEADER);
            new Payload(file).rest();
        }
    }

    private Scan readHeaders() {
        Refusal.unless(file.next() == 0xFF && file.next() == Marker.SOI, DecodeError.NOT_JPEG);
        for (var kind = nextMarker(false); kind != MarkerKind.SCAN; kind = nextMarker(false)) {
            Refusal.unless(kind != MarkerKind.END, BAD_HEADER);
            headers.read(kind, new Payload(file));
        }
        return headers.readScan(new Payload(file));
    }

    private MarkerKind nextMarker(boolean atCode) {
        for (boolean afterFf = atCode; ; ) {
            var kind = MarkerKind.of(file.next());
            if (afterFf && kind != MarkerKind.FILL && kind != MarkerKind.STRAY) {
                Refusal.unless(kind.refusal() == NONE, kind.refusal());
                return kind;
            }
            afterFf = kind == MarkerKind.FILL;
        }
    }
}
