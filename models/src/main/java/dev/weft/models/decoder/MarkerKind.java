package dev.weft.models.decoder;

import dev.weft.models.jpeg.Marker;

/** What a decoder makes of the byte that follows an FF between segments. */
enum MarkerKind {
    /** Reserved, or a second start of image. */
    UNKNOWN,
    /** No marker, or one that has no segment and means nothing here. */
    STRAY,
    FILL,
    END,
    PROGRESSIVE,
    ARITHMETIC,
    LOSSLESS,
    HIERARCHICAL,
    FRAME,
    SCAN,
    HUFFMAN_TABLES,
    QUANT_TABLES,
    RESTART_INTERVAL,
    JFIF,
    ADOBE,
    /** A segment that is passed over. */
    OTHER;

    static MarkerKind of(int code) {
        return switch (code) {
            case 0x00, 0x01 -> STRAY;
            case 0xFF -> FILL;
            case Marker.EOI -> END;
            case Marker.SOF0, Marker.SOF1 -> FRAME;
            case Marker.SOF2 -> PROGRESSIVE;
            case Marker.SOF9, Marker.SOF10 -> ARITHMETIC;
            case 0xC3, 0xCB, 0xF7, 0xF8 -> LOSSLESS;
            case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF, 0xDE, 0xDF -> HIERARCHICAL;
            case Marker.SOS -> SCAN;
            case Marker.DHT -> HUFFMAN_TABLES;
            case Marker.DQT -> QUANT_TABLES;
            case Marker.DRI -> RESTART_INTERVAL;
            case Marker.APP0 -> JFIF;
            case Marker.APP14 -> ADOBE;
            case 0xCC, Marker.DNL, 0xFE -> OTHER;
            default -> Marker.isRestart(code) ? STRAY : code / 16 == Marker.APP0 / 16 ? OTHER : UNKNOWN;
        };
    }

    /** Why a file with this marker is refused, if it is. */
    DecodeError refusal() {
        return switch (this) {
            case UNKNOWN -> DecodeError.BAD_HEADER;
            case PROGRESSIVE -> DecodeError.PROGRESSIVE;
            case ARITHMETIC -> DecodeError.ARITHMETIC;
            case LOSSLESS -> DecodeError.LOSSLESS;
            case HIERARCHICAL -> DecodeError.HIERARCHICAL;
            default -> DecodeError.NONE;
        };
    }
}
