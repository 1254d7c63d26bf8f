package dev.weft.benchmark;

import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The benchmark's picture, as files of any size. They are JPEG files for a block that decodes them. */
record Photograph(Picture picture, boolean jpeg, Path folder) {
    Path whole() throws IOException {
        return tiled(picture.width(), picture.height());
    }

    /** Repeated, or cut off, to the right and below. */
    Path tiled(int width, int height) throws IOException {
        var tiled = Picture.builder(width, height, picture.channels(), picture.bits());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < picture.channels(); channel++) {
                    tiled.set(x, y, channel, picture.sample(x % picture.width(), y % picture.height(), channel));
                }
            }
        }
        Path png = folder.resolve(width + "x" + height + ".png");
        Files.write(png, PictureFiles.encode(tiled.build(), png.toString()));
        if (!jpeg) {
            return png;
        }
        Path coded = folder.resolve(width + "x" + height + ".jpg");
        ImageIO.write(ImageIO.read(png.toFile()), "jpeg", coded.toFile());
        return coded;
    }
}
