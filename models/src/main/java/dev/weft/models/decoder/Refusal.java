package dev.weft.models.decoder;

/** Ends decoding at the first thing that is wrong with a file. */
final class Refusal extends RuntimeException {
    final DecodeError error;

    Refusal(DecodeError error) {
        super(error.reason(), null, false, false);
        this.error = error;
    }

    static void unless(boolean sound, DecodeError error) {
        if (!sound) {
            throw new Refusal(error);
        }
    }
}
