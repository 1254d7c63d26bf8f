package dev.weft.dsl.internal.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A started {@link Tool}. Closing it, or leaving the JVM, kills it and its children. Deadlines are in nanoTime. */
public final class Running implements AutoCloseable {
    /** The program did not answer, or did not end, in time. */
    public static final class TimedOut extends IOException {
        TimedOut(String name) {
            super(name + " ran past its time limit and was stopped");
        }
    }

    /** Follows the last line; no line can equal it. */
    private static final String END = "\n";

    private static final Set<Running> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Running::close)));
    }

    private final String name;
    private final Process process;
    // Reading a pipe can be neither timed nor interrupted, so a thread does it.
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(4096);
    private final Thread reader;

    Running(String name, Process process) {
        this.name = name;
        this.process = process;
        reader = new Thread(this::pump, name + " output");
        reader.setDaemon(true);
        reader.start();
        OPEN.add(this);
    }

    public void writeLine(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    public void endInput() throws IOException {
        process.getOutputStream().close();
    }

    /** The next line of standard output or standard error; null, once, at the end. */
    public @Nullable String readLine(long deadline) throws IOException {
        try {
            long left = deadline - System.nanoTime();
            String line = left > 0 ? lines.poll(left, NANOSECONDS) : null;
            if (line == null) {
                throw new TimedOut(name);
            }
            return line.equals(END) ? null : line;
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** Waits for the exit status. */
    public int status(long deadline) throws IOException {
        try {
            if (!process.waitFor(deadline - System.nanoTime(), NANOSECONDS)) {
                throw new TimedOut(name);
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        var children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        reader.interrupt();
        try {
            // Windows cannot delete a folder while a process still works in it.
            process.waitFor(5, SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException(name + " was interrupted");
    }

    private void pump() {
        try {
            try (var output = process.inputReader(UTF_8)) {
                for (String line = output.readLine(); line != null; line = output.readLine()) {
                    lines.put(line);
                }
            } catch (IOException killed) {
                // Killing the program closes the pipe, which ends the output like any other end.
            }
            lines.put(END);
        } catch (InterruptedException closed) {
            // Nobody reads any more.
        }
    }
}
