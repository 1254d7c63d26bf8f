package dev.weft.models.jpeg;

/** The byte that follows 0xFF in a marker (T.81, table B.1). */
public final class Marker {
    public static final int SOF0 = 0xC0;
    public static final int SOF1 = 0xC1;
    public static final int SOF2 = 0xC2;
    public static final int DHT = 0xC4;
    public static final int SOF9 = 0xC9;
    public static final int SOF10 = 0xCA;
    public static final int RST0 = 0xD0;
    public static final int SOI = 0xD8;
    public static final int EOI = 0xD9;
    public static final int SOS = 0xDA;
    public static final int DQT = 0xDB;
    public static final int DNL = 0xDC;
    public static final int DRI = 0xDD;
    public static final int APP0 = 0xE0;
    public static final int APP1 = 0xE1;
    public static final int APP14 = 0xEE;

    private static final int JPG = 0xC8;
    private static final int DAC = 0xCC;

    private Marker() {}

    /** Whether the marker starts a frame header, of any coding process. */
    public static boolean isFrame(int marker) {
        return (marker & 0xF0) == SOF0 && marker != DHT && marker != JPG && marker != DAC;
    }

    public static boolean isRestart(int marker) {
        return (marker & 0xF8) == RST0;
    }
}
