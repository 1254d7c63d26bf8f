package dev.weft.generators;

import dev.weft.generators.internal.stage.JpegOutcome;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * What a user's file became.
 *
 * @param figures by their JSON keys: {@code width}, {@code height}, {@code psnr_db} (infinite if exact), {@code bytes}
 * @param samples how many samples the hardware worked on, padding included
 * @param picture what a person would see in the result
 * @param file the bytes to save under a given name
 * @param extension what suits such a name, without the dot
 */
public record Outcome(
        Map<String, Number> figures, long samples, Picture picture, Function<String, byte[]> file, String extension) {
    /** A picture that was rebuilt from the hardware's output, and how near it is to the original. */
    public static Outcome ofPicture(Picture original, Picture rebuilt, long samples) {
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("width", rebuilt.width());
        figures.put("height", rebuilt.height());
        figures.put("psnr_db", original.psnr(rebuilt));
        return new Outcome(figures, samples, rebuilt, name -> PictureFiles.encode(rebuilt, name), "png");
    }

    /** A JPEG file that the hardware made, and how near it is to the 8-bit original once ImageIO has decoded it. */
    public static Outcome ofJpeg(Picture original, byte[] file, long samples) {
        return JpegOutcome.of(original, file, samples);
    }
}
