package dev.weft.models.picture;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Tells the user when viewers turn a picture that Weft takes as stored. */
final class Orientation {
    /** What a viewer does for the tag's values 2 to 8. */
    private static final List<String> TURNS = List.of(
            "mirrored",
            "turned 180 degrees",
            "flipped",
            "transposed",
            "turned 90 degrees clockwise",
            "transposed and turned 180 degrees",
            "turned 90 degrees anticlockwise");

    private Orientation() {}

    static void noteExif(byte[] exif, Consumer<String> notices) {
        try (var in = new ByteArrayImageInputStream(exif)) {
            note(new TIFFReader().read(in), notices);
        } catch (IOException | RuntimeException e) {
            notices.accept("the EXIF data is damaged and is ignored");
        }
    }

    static void note(Directory tags, Consumer<String> notices) {
        Entry tag = tags.getEntryById(TIFF.TAG_ORIENTATION);
        if (tag != null && tag.getValue() instanceof Number n && n.intValue() >= 2 && n.intValue() <= 8) {
            notices.accept("viewers show this picture " + TURNS.get(n.intValue() - 2) + " (orientation " + n
                    + "); it is used as stored");
        }
    }
}
