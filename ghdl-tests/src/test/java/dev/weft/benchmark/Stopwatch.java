package dev.weft.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** What the present thread has spent. CPU time leaves out the collector and the JIT, and other programs' load. */
final class Stopwatch {
    record Spent(double wall, double cpu, long allocated) {
        Spent least(Spent other) {
            return new Spent(
                    Math.min(wall, other.wall), Math.min(cpu, other.cpu), Math.min(allocated, other.allocated));
        }
    }

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final long wall = System.nanoTime();
    private final long cpu = THREADS.getCurrentThreadCpuTime();
    private final long allocated = THREADS.getCurrentThreadAllocatedBytes();

    Spent spent() {
        return new Spent(
                (System.nanoTime() - wall) / 1e9,
                (THREADS.getCurrentThreadCpuTime() - cpu) / 1e9,
                THREADS.getCurrentThreadAllocatedBytes() - allocated);
    }
}
