package dev.weft.models.picture;

import dev.weft.models.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The picture formats, by first bytes for reading and by extension for writing. */
enum Format {
    PNG("\\x89PNG", "png"),
    BMP("BM.{12}[\\x0c-\\x7c]\\x00", "bmp"),
    TIFF("II[*+]\\x00|MM\\x00[*+]", "tif", "tiff"),
    PNM("(\\xef\\xbb\\xbf)?\\s*P[1-6][\\s#]", "pgm", "ppm", "pnm"),
    GIF("GIF8", "gif"),
    JPEG("\\xff\\xd8", "jpg", "jpeg");

    /** What people also take for pictures, so that the refusal can name it. */
    private static final Map<String, String> FOREIGN = Map.of(
            "RIFF.{4}WEBP", "a WebP picture",
            ".{4}ftyp", "a HEIC or AVIF picture, or a video",
            ".{4}jP  |\\xff\\x4f\\xff\\x51", "a JPEG 2000 picture",
            "P[7Ff]\\s", "a PAM or PFM picture",
            "%PDF", "a PDF document",
            "8BPS", "a Photoshop document",
            "\\s*<", "a web page or an SVG drawing",
            "\\xff\\xfe|\\xfe\\xff", "UTF-16 text",
            "version https:", "a Git LFS pointer, not the picture itself");

    private final String signature;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String signature, String... extensions) {
        this.signature = signature;
        this.extensions = List.of(extensions);
    }

    /** Tells the format from a file's first bytes, given as ISO 8859-1 text. */
    static Format ofContent(String head) {
        if (head.isEmpty()) {
            throw new BadInputException("the file is empty; save or copy the picture again");
        }
        for (Format format : values()) {
            if (startsWith(head, format.signature)) {
                return format;
            }
        }
        String found = FOREIGN.entrySet().stream()
                .filter(foreign -> startsWith(head, foreign.getKey()))
                .map(foreign -> "this is " + foreign.getValue())
                .min(String::compareTo)
                .orElse("the first bytes are not those of a known picture format");
        throw new BadInputException(found + "; give a PNG, BMP, TIFF, PNM, GIF or JPEG file");
    }

    static Format ofName(String fileName) {
        for (Format format : values()) {
            if (format.extensions.contains(extension(fileName))) {
                return format;
            }
        }
        throw new BadInputException(fileName + ": the name does not give a picture format that Weft writes;"
                + " end it with .png, .bmp, .tif, .pgm, .ppm, .pnm, .gif or .jpg");
    }

    static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static boolean startsWith(String head, String signature) {
        return Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt();
    }
}
