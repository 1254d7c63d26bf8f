package dev.weft.models.decoder;

/** The order in which a decoder gives a picture's pixels. */
public enum PixelOrder {
    /** One MCU after another, each row by row. */
    MCU,
    /** Row by row across the whole picture. */
    RASTER
}
