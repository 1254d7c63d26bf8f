package dev.weft.models.decoder;

import static dev.weft.models.decoder.DecodeError.BAD_HEADER;

/** The bytes of one marker segment. */
final class Payload {
    private final Bytes file;
    private int left;

    /** Starts at the length field. */
    Payload(Bytes file) {
        this.file = file;
        left = 256 * file.next() + file.next() - 2;
        Refusal.unless(left >= 0, BAD_HEADER);
    }

    boolean hasNext() {
        return left > 0;
    }

    int next() {
        Refusal.unless(left-- > 0, BAD_HEADER);
        return file.next();
    }

    int nextWord() {
        return 256 * next() + next();
    }

    /** The rest, one character for each byte. */
    String rest() {
        var text = new StringBuilder();
        while (hasNext()) {
            text.append((char) next());
        }
        return text.toString();
    }

    void requireEnd() {
        if (hasNext()) {
            next();
            throw new Refusal(BAD_HEADER);
        }
    }
}
