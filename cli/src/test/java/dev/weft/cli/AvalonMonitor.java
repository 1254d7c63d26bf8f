package dev.weft.cli;

import java.util.ArrayDeque;
import java.util.Deque;

/** Watches an Avalon-MM port with waitrequest and readdatavalid in every clock, and throws at a broken rule. */
final class AvalonMonitor {
    /** The master's signals in one clock. */
    record Command(boolean read, boolean write, long address, long data) {
        boolean active() {
            return read || write;
        }
    }

    private static final int LONGEST_WAIT = 64;

    private final int mostPendingReads;
    private final Deque<Long> pending = new ArrayDeque<>();
    private Command stalled;
    private int waited;

    long cycles;
    long reads;
    long writes;

    /** The limit is the one that the component declares to Qsys. */
    AvalonMonitor(int mostPendingReads) {
        this.mostPendingReads = mostPendingReads;
    }

    void watch(boolean reset, Command command, boolean waitrequest, boolean readdatavalid) {
        cycles++;
        require(!(command.read && command.write), "read and write are both high");
        require(stalled == null || stalled.equals(command), "the master changed a transfer that had to wait");
        require(!reset || waitrequest, "waitrequest is low in reset");
        waited = waitrequest && !reset ? waited + 1 : 0;
        require(waited < LONGEST_WAIT, "waitrequest stays high");
        require(pending.isEmpty() || cycles - pending.element() < LONGEST_WAIT, "a read is never answered");
        require(!readdatavalid || !pending.isEmpty(), "readdatavalid is high with no earlier read to answer");
        stalled = waitrequest && command.active() ? command : null;
        if (command.read && !waitrequest) {
            pending.add(cycles);
            reads++;
        }
        writes += command.write && !waitrequest ? 1 : 0;
        require(pending.size() <= mostPendingReads, "more reads are pending than the component declares");
        if (readdatavalid) {
            pending.remove();
        }
    }

    private void require(boolean rule, String otherwise) {
        if (!rule) {
            throw new AssertionError("in cycle " + cycles + ", " + otherwise);
        }
    }
}
