package dev.weft.constraints.internal.board;

import java.io.IOException;

/** The host's end of a serial cable. */
public interface SerialLine {
    void write(byte[] bytes) throws IOException;

    /** Waits for at least one byte, and gives none only when the line has been silent for too long. */
    byte[] read() throws IOException;
}
