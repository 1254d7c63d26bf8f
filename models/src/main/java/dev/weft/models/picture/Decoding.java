package dev.weft.models.picture;

import dev.weft.models.BadInputException;
import dev.weft.models.internal.Limits;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** One run of an ImageIO reader, in which whatever the reader throws becomes a message with the place. */
record Decoding(ImageReader reader, ImageInputStream in, List<String> warnings) {
    @FunctionalInterface
    interface Job {
        Picture run(Decoding decoding) throws IOException;
    }

    static Picture run(Format format, Path file, Job job) throws IOException {
        return run(format, jdkPlugin(ImageReaderSpi.class, format), new FileImageInputStream(file.toFile()), job);
    }

    static Picture run(Format format, ImageReaderSpi plugin, ImageInputStream in, Job job) throws IOException {
        try (in) {
            ImageReader reader = plugin.createReaderInstance();
            List<String> warnings = new ArrayList<>();
            try {
                reader.setInput(in, false, true);
                reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
                return job.run(new Decoding(reader, in, warnings));
            } catch (BadInputException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                // On damaged data the readers throw unchecked exceptions as freely as checked ones.
                throw explain(format, in, e);
            } finally {
                reader.dispose();
            }
        }
    }

    /** The JDK's own plug-in, so that the result does not depend on what else is on the class path. */
    static <T extends ImageReaderWriterSpi> T jdkPlugin(Class<T> kind, Format format) {
        return IIORegistry.getDefaultInstance()
                .getServiceProviders(
                        kind,
                        plugin -> plugin.getClass().getModule().equals(kind.getModule())
                                && List.of(kind.cast(plugin).getFormatNames()).contains(format.name()),
                        false)
                .next();
    }

    /** Decodes the first picture, once its header has passed the limits. */
    BufferedImage firstImage() throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        Limits.checkSize(width, height);
        int pixelBits = reader.getImageTypes(0).next().getColorModel().getPixelSize();
        int pictureBytes = pixelBits > 32 ? 6 : 3;
        Limits.checkMemory((long) width * height * (pixelBits + 8 * pictureBytes) / 8);
        return reader.read(0);
    }

    static void noteSeveral(Consumer<String> notices) {
        notices.accept("the file holds several pictures; the first is used");
    }

    private static BadInputException explain(Format format, ImageInputStream in, Exception failure) throws IOException {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof EOFException && in.length() >= 0 && in.getStreamPosition() >= in.length()) {
            return Limits.truncated(in.length(), "inside the " + format + " data");
        }
        String reason = cause instanceof IOException || cause instanceof IllegalArgumentException
                ? Objects.requireNonNullElse(cause.getMessage(), "it ends early")
                : "it contradicts the header";
        String place = in.length() < 0 ? "" : " before byte " + in.getStreamPosition();
        return new BadInputException(
                "the " + format + " data" + place + " is damaged or of a kind that Weft cannot read (" + reason
                        + "); save the picture again, as a plain PNG if need be",
                failure);
    }
}
