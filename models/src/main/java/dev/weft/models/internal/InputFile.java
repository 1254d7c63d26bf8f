package dev.weft.models.internal;

import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Runs a reader on a user's file, so that every failure is a message that starts with the file's name. */
public final class InputFile {
    private InputFile() {}

    /** Reads one file; its complaints leave out the file's name. */
    @FunctionalInterface
    public interface Reader<T> {
        T read() throws IOException;
    }

    public static <T> T read(Path file, Reader<T> reader) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; name a file in it");
        }
        try {
            return reader.read();
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file; check the name and the folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": permission denied; make the file readable", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read (" + e.getMessage() + ")", e);
        }
    }
}
