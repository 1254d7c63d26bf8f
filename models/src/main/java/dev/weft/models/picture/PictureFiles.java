package dev.weft.models.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.InputFile;
import dev.weft.models.jpeg.JpegFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads and encodes PNG, BMP, TIFF, PNM, GIF and JPEG.
 *
 * <pre>{@code
 * Picture photo = PictureFiles.read(Path.of("photo.tif"), System.err::println);
 * Files.write(Path.of("grey.png"), PictureFiles.encode(photo.luma(), "grey.png"));
 * }</pre>
 */
public final class PictureFiles {
    private PictureFiles() {}

    /**
     * Reads the stored samples: gamma, colour profiles and orientation are not applied. The content tells the format.
     * Files of up to 8 bits give 8-bit pictures, and deeper ones keep their depth.
     *
     * @param notices takes one line, starting with the file's name, for each way in which the picture differs from
     *     what a viewer shows
     * @throws BadInputException if the file is missing, damaged, too large or not a picture
     */
    public static Picture read(Path file, Consumer<String> notices) {
        List<String> held = new ArrayList<>();
        Picture picture = InputFile.read(file, () -> decode(file, held::add));
        held.forEach(notice -> notices.accept(file + ": " + notice));
        return picture;
    }

    /**
     * Gives the bytes of a file in the format that the name's extension says. PNM keeps the picture's depth; PNG and
     * TIFF hold 8 or 16 bits, and the rest 8.
     */
    public static byte[] encode(Picture picture, String fileName) {
        return PictureEncoder.encode(picture, fileName);
    }

    /** Decodes a JPEG file that is in memory, such as an encoder's output. */
    public static Picture decodeJpeg(byte[] file) {
        try {
            return JpegReader.read(JpegFile.parse(file), notice -> {});
        } catch (IOException e) {
            throw new BadInputException("the JPEG file cannot be decoded: " + e.getMessage(), e);
        }
    }

    /** Refuses a name that {@link #encode} would refuse. Call it before a long run. */
    public static void requireWritable(String fileName) {
        Format.ofName(fileName);
    }

    private static Picture decode(Path file, Consumer<String> notices) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException("this is a pipe or a device; save the picture in a file first");
        }
        return switch (Format.ofContent(head(file))) {
            case PNG -> PngReader.read(file, notices);
            case BMP -> BmpReader.read(file, notices);
            case TIFF -> TiffReader.read(file, notices);
            case PNM -> PnmReader.read(file, notices);
            case GIF -> GifReader.read(file, notices);
            case JPEG -> JpegReader.read(file, notices);
        };
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(32), ISO_8859_1);
        }
    }
}
