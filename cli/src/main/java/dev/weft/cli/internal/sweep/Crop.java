package dev.weft.cli.internal.sweep;

import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.util.Base64;
import java.util.Optional;

/**
 * The busiest part of a picture before and after the hardware, as PNG files in Base64.
 *
 * @param input which of the sweep's inputs
 * @param grey whether the hardware saw only the luma
 * @param error a grey picture of each pixel's largest error, in steps of the last bit and at most 255
 * @param peak the largest value in {@code error}
 */
public record Crop(int input, int left, int top, boolean grey, String rebuilt, String error, int peak) {
    private static final int SIZE = 64;

    /** Empty if the result has another size than the original. */
    static Optional<Crop> of(int input, Picture original, Picture rebuilt) {
        if (original.width() != rebuilt.width() || original.height() != rebuilt.height()) {
            return Optional.empty();
        }
        int left = 0;
        int top = 0;
        long most = -1;
        // At most about 16 by 16 places are tried, whatever the picture's size.
        for (int y = 0; y == 0 || y + SIZE <= original.height(); y += SIZE * (1 + original.height() / SIZE / 16)) {
            for (int x = 0; x == 0 || x + SIZE <= original.width(); x += SIZE * (1 + original.width() / SIZE / 16)) {
                long detail = detail(original, x, y);
                if (detail > most) {
                    most = detail;
                    left = x;
                    top = y;
                }
            }
        }
        Picture after = cut(rebuilt, left, top);
        boolean grey = after.channels() == 1;
        Picture before = asSeen(cut(original, left, top), grey).withBits(after.bits());
        int peak = Math.min(255, before.peakError(after));
        return Optional.of(new Crop(input, left, top, grey, png(after), png(difference(before, after)), peak));
    }

    /** The same part of the original. */
    public String cutFrom(Picture original) {
        return png(asSeen(cut(original, left, top), grey));
    }

    private static Picture asSeen(Picture picture, boolean grey) {
        return grey ? picture.luma() : picture.rgb();
    }

    private static long detail(Picture picture, int left, int top) {
        long sum = 0;
        for (int y = top; y < top + SIZE; y += 4) {
            for (int x = left; x < left + SIZE; x++) {
                sum += Math.abs(picture.sampleClamped(x + 1, y + 1, 0) - picture.sampleClamped(x, y, 0));
            }
        }
        return sum;
    }

    private static Picture cut(Picture picture, int left, int top) {
        return picture.crop(left, top, Math.min(SIZE, picture.width()), Math.min(SIZE, picture.height()));
    }

    private static Picture difference(Picture before, Picture after) {
        var errors = Picture.builder(after.width(), after.height(), 1, 8);
        for (int y = 0; y < after.height(); y++) {
            for (int x = 0; x < after.width(); x++) {
                int largest = 0;
                for (int channel = 0; channel < after.channels(); channel++) {
                    largest = Math.max(largest, Math.abs(after.sample(x, y, channel) - before.sample(x, y, channel)));
                }
                errors.set(x, y, 0, Math.min(255, largest));
            }
        }
        return errors.build();
    }

    private static String png(Picture picture) {
        return Base64.getEncoder().encodeToString(PictureFiles.encode(picture.withBits(8), "crop.png"));
    }
}
