package dev.weft.models.j2k;

/** JPEG 2000's two paths. */
public enum Mode {
    /** The irreversible colour transform, the 9/7 wavelet and a quantiser. */
    LOSSY,
    /** The reversible colour transform and the 5/3 wavelet. */
    LOSSLESS
}
