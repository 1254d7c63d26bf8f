package dev.weft.models.picture;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** PBM, PGM and PPM, plain and binary, with any maxval: this is how pictures of 10 and 12 bits are usually kept. */
final class PnmReader {
    private static final int END = -1;

    private final InputStream in;
    private final long length;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private int at;
    private long position;
    private int packedBits;

    private PnmReader(InputStream in, long length) {
        this.in = in;
        this.length = length;
    }

    static Picture read(Path file, Consumer<String> notices) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new PnmReader(in, Files.size(file)).picture(notices);
        }
    }

    private Picture picture(Consumer<String> notices) throws IOException {
        while (take() != 'P') {
            // An editor may have put a byte-order mark or an empty line first.
        }
        int kind = take() - '0';
        boolean plain = kind <= 3;
        boolean bitmap = kind % 3 == 1;
        int channels = kind % 3 == 0 ? 3 : 1;
        int width = number("the width");
        int height = number("the height");
        Limits.checkSize(width, height);
        int max = bitmap ? 1 : number("the maxval");
        if (max < 1 || max > 65_535) {
            throw fault("the maxval is " + max + " but must be 1..65535");
        }
        int bits = Math.max(8, Integer.SIZE - Integer.numberOfLeadingZeros(max));
        int white = (1 << bits) - 1;
        long samples = (long) width * height * channels;
        long pictureBytes = samples * (bits > 8 ? 2 : 1);
        long dataBytes = plain ? samples : bitmap ? (width + 7L) / 8 * height : pictureBytes;
        if (!plain) {
            endHeader(dataBytes);
        }
        Limits.checkLength(length, position + dataBytes, width + "x" + height + " pixels");
        Limits.checkMemory(pictureBytes);

        var picture = Picture.builder(width, height, channels, bits);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < channels; channel++) {
                    int value = bitmap ? 1 - ink(plain, x) : plain ? number("a sample") : binary(bits);
                    if (value > max) {
                        throw fault("pixel (" + x + ", " + y + ") is " + value + ", above the maxval of " + max);
                    }
                    picture.set(x, y, channel, Picture.rescale(value, max, white));
                }
            }
        }
        if (bits > 8 && max != white) {
            notices.accept("samples of 0.." + max + " are scaled to the " + bits + "-bit range");
        }
        noteRest(notices);
        return picture.build();
    }

    /** One blank ends a binary header. Programs on Windows write CR LF, which only the length tells from a sample. */
    private void endHeader(long dataBytes) throws IOException {
        if (peek() == '#') {
            skipComment();
        }
        if (take() == '\r' && peek() == '\n' && length - position > dataBytes) {
            take();
        }
    }

    private void noteRest(Consumer<String> notices) throws IOException {
        long end = position;
        skipBlanks();
        if (peek() == 'P') {
            Decoding.noteSeveral(notices);
        } else if (peek() != END) {
            notices.accept((length - end) + " bytes after the last pixel are ignored; check the size in the header");
        }
    }

    private int ink(boolean plain, int x) throws IOException {
        if (plain) {
            skipBlanks();
            int digit = take() - '0';
            if (digit != 0 && digit != 1) {
                throw fault("a pixel must be 0 or 1");
            }
            return digit;
        }
        packedBits = x % 8 == 0 ? take() : packedBits << 1;
        return (packedBits >> 7) & 1;
    }

    private int binary(int bits) throws IOException {
        return bits > 8 ? (take() << 8) | take() : take();
    }

    private int number(String what) throws IOException {
        skipBlanks();
        long value = 0;
        do {
            int digit = take() - '0';
            value = value * 10 + digit;
            if (digit < 0 || digit > 9) {
                throw fault(what + " must be a whole number without a sign");
            }
            if (value > Integer.MAX_VALUE) {
                throw fault(what + " is past every limit");
            }
        } while (peek() > ' ' && peek() != '#');
        return (int) value;
    }

    private void skipBlanks() throws IOException {
        while (peek() == '#' || (peek() != END && peek() <= ' ')) {
            if (take() == '#') {
                skipComment();
            }
        }
    }

    private void skipComment() throws IOException {
        while (peek() != '\n' && peek() != '\r' && peek() != END) {
            take();
        }
    }

    private int peek() throws IOException {
        if (at == filled) {
            filled = in.readNBytes(buffer, 0, buffer.length);
            at = 0;
        }
        return filled == 0 ? END : buffer[at] & 0xFF;
    }

    private int take() throws IOException {
        int next = peek();
        if (next == END) {
            throw Limits.truncated(length, "before the last pixel");
        }
        at++;
        position++;
        return next;
    }

    private BadInputException fault(String cause) {
        return new BadInputException("byte " + position + ": " + cause + "; correct it or save the picture again");
    }
}
