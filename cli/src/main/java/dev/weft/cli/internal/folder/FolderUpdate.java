package dev.weft.cli.internal.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.weft.dsl.internal.tool.Scratch;
import dev.weft.models.BadInputException;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/** Makes a user's folder hold a staged one's files, all or nothing. Only what the folder's manifest lists may go. */
final class FolderUpdate {
    private interface Undo {
        void run() throws IOException;
    }

    private final Path staged;
    private final Path folder;
    private final List<String> removals = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();
    private final Deque<Undo> journal = new ArrayDeque<>();

    /** Decides every step, and refuses, before anything is touched. */
    FolderUpdate(Path staged, Path folder) throws IOException {
        this.staged = staged;
        this.folder = folder;
        if (folder.toString().isEmpty()) {
            throw new BadInputException("the folder's name is empty; give . for the present folder");
        }
        if (Files.exists(folder, NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file; give a folder");
        }
        SortedSet<String> before = Manifest.listed(folder);
        SortedSet<String> after = Manifest.listed(staged);
        SortedSet<String> all = new TreeSet<>(before);
        all.addAll(after);
        for (String path : all) {
            decide(path, before.contains(path), after.contains(path));
        }
    }

    private void decide(String path, boolean ours, boolean wanted) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            Path parent = folder.resolve(path.substring(0, slash));
            if (Files.exists(parent, NOFOLLOW_LINKS) && !Files.isDirectory(parent, NOFOLLOW_LINKS)) {
                throw new BadInputException(parent
                        + " is a file or a link, and Weft needs a folder there; move it, or choose another folder");
            }
        }
        Path file = folder.resolve(path);
        boolean present = Files.exists(file, NOFOLLOW_LINKS);
        boolean replaceable = ours && !Files.isDirectory(file, NOFOLLOW_LINKS);
        if (wanted && present && same(file, staged.resolve(path))) {
            // It keeps its date, so that the vendors' tools do not build again.
            return;
        }
        if (wanted && present && !replaceable) {
            throw new BadInputException(
                    file + " was not written by Weft and would be overwritten; move it, or choose another folder");
        }
        if (present && replaceable) {
            removals.add(path);
        }
        if (wanted) {
            additions.add(path);
        }
    }

    private static boolean same(Path file, Path fresh) throws IOException {
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.mismatch(file, fresh) < 0
                && (Files.isExecutable(file) || !Files.isExecutable(fresh));
    }

    void apply() throws IOException {
        try {
            createFolders(folder.toAbsolutePath());
            try (var scratch = new Scratch(folder)) {
                exchange(scratch.path());
            }
        } catch (IOException | RuntimeException e) {
            rollBackTo(0);
            throw e;
        }
        for (String path : removals) {
            removeEmptyParents(path);
        }
    }

    /** Copying can fail half-way, so it comes first. After it come only renames, which can be undone. */
    private void exchange(Path scratch) throws IOException {
        for (int i = 0; i < additions.size(); i++) {
            Files.copy(staged.resolve(additions.get(i)), scratch.resolve("new" + i), COPY_ATTRIBUTES);
        }
        int outer = journal.size();
        try {
            for (int i = 0; i < removals.size(); i++) {
                move(folder.resolve(removals.get(i)), scratch.resolve("old" + i));
            }
            for (int i = 0; i < additions.size(); i++) {
                move(
                        scratch.resolve("new" + i),
                        folder.resolve(additions.get(i)).toAbsolutePath());
            }
        } catch (IOException | RuntimeException e) {
            // The old files must leave the scratch folder before it is deleted.
            rollBackTo(outer);
            throw e;
        }
    }

    private void rollBackTo(int steps) throws IOException {
        while (journal.size() > steps) {
            journal.pop().run();
        }
    }

    private void move(Path from, Path to) throws IOException {
        createFolders(Objects.requireNonNull(to.getParent()));
        Files.move(from, to);
        journal.push(() -> Files.move(to, from));
    }

    private void createFolders(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(path)) {
            createFolders(parent);
            if (Files.isDirectory(path)) {
                return; // The path ends in "." or "..".
            }
            if (Files.exists(path, NOFOLLOW_LINKS)) {
                throw new BadInputException(path + " is a file, so no folder can be made in it; choose another folder");
            }
            Files.createDirectory(path);
            journal.push(() -> Files.delete(path));
        }
    }

    private void removeEmptyParents(String path) throws IOException {
        for (int slash = path.lastIndexOf('/'); slash >= 0; slash = path.lastIndexOf('/', slash - 1)) {
            try {
                Files.deleteIfExists(folder.resolve(path.substring(0, slash)));
            } catch (DirectoryNotEmptyException inUse) {
                return;
            }
        }
    }
}
