package dev.weft.generators.decoder.internal.header;

/** Whose segment it is. */
enum SegmentKind {
    PASSED_OVER,
    SOF,
    SOS,
    DHT,
    DQT,
    DRI,
    APP0,
    APP14
}
