package dev.weft.cli.internal.sweep;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The folder of a sweep, which one command holds at a time. The lock ends with its process, so a kill leaves none. */
public final class SweepFolder implements AutoCloseable {
    public static final String CSV = "results.csv";
    public static final String JSON = "results.json";
    public static final String HTML = "report.html";

    private static final String POINTS = "points";
    private static final String SLURM = "slurm";
    /** Is locked, and also says that the other names are Weft's to replace. */
    private static final String MARK = ".weft-sweep";

    private final Path path;
    private final FileChannel lock;

    private SweepFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static SweepFolder claim(Path path, Consumer<String> notices) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadInputException(path + " is a file; give a folder for the results");
        }
        for (String name : List.of(CSV, JSON, HTML, POINTS, SLURM)) {
            if (Files.exists(path.resolve(name), NOFOLLOW_LINKS) && !Files.exists(path.resolve(MARK))) {
                throw new BadInputException(
                        path.resolve(name) + " is not from a sweep, and would be overwritten; give another folder");
            }
        }
        Files.createDirectories(path);
        var folder = new SweepFolder(path, FileChannel.open(path.resolve(MARK), CREATE, WRITE));
        try {
            if (!folder.tryLock(notices)) {
                throw new BadInputException(
                        "another sweep is running in " + path + "; wait for it, or give another folder");
            }
            WholeFile.removeDrafts(path);
            WholeFile.removeDrafts(Files.createDirectories(path.resolve(POINTS)));
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private boolean tryLock(Consumer<String> notices) {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks. Two sweeps then waste work, but still write whole files.
            notices.accept(path + " cannot be locked, so a second sweep in it would not be noticed");
            return true;
        }
    }

    public Path path() {
        return path;
    }

    public PointStore points() {
        return new PointStore(path.resolve(POINTS));
    }

    /** For job scripts and logs. */
    public Path slurm() throws IOException {
        return Files.createDirectories(path.resolve(SLURM)).toRealPath();
    }

    /** Forgets the scores that deserve another try, and returns the points that then have none. */
    public List<Integer> reopen(Sweep sweep) throws IOException {
        List<Integer> missing = new ArrayList<>();
        double timeout = sweep.request().timeoutSeconds();
        for (int index = 0; index < sweep.grid().size(); index++) {
            var point = sweep.point(index);
            if (points().load(point).filter(stored -> stored.isFinal(timeout)).isEmpty()) {
                points().remove(point);
                missing.add(index);
            }
        }
        return missing;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
