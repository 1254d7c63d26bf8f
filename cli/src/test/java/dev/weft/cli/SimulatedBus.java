package dev.weft.cli;

import dev.weft.cli.AvalonMonitor.Command;
import dev.weft.generators.avalon.JpegAvalon;
import dev.weft.sim.Simulation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;

/** The master of a simulated jpeg_avalon. Between transfers it pauses at random, with noise on address and data. */
final class SimulatedBus {
    final AvalonMonitor monitor;

    private final JpegAvalon slave;
    private final Simulation sim;
    private final Random random = new Random(1);
    private final Deque<Long> answers = new ArrayDeque<>();
    private int resetCycles = 3;

    SimulatedBus(JpegAvalon slave, Simulation sim, AvalonMonitor monitor) {
        this.slave = slave;
        this.sim = sim;
        this.monitor = monitor;
    }

    void write(long register, long word) {
        pause();
        transfer(new Command(false, true, register, word));
    }

    long read(long register) {
        pause();
        return reads(register, 1)[0];
    }

    /** One in every clock. */
    long[] reads(long register, int count) {
        for (int i = 0; i < count; i++) {
            transfer(new Command(true, false, register, noise()));
        }
        while (answers.size() < count) {
            idle();
        }
        long[] words = answers.stream().mapToLong(Long::longValue).toArray();
        answers.clear();
        return words;
    }

    /** Idles for that many clocks, or until the interrupt, and tells whether it came. */
    boolean sleep(int cycles) {
        // The line follows a write that masks it three clocks later, which is less than a return from a handler takes.
        for (int i = 0; i < 3 || (i < cycles && !sim.peek(slave.irq)); i++) {
            idle();
        }
        return sim.peek(slave.irq);
    }

    private void pause() {
        while (random.nextInt(3) == 0) {
            idle();
        }
    }

    private void idle() {
        cycle(new Command(false, false, random.nextInt(8), noise()));
    }

    private long noise() {
        return random.nextLong(1L << 32);
    }

    private void transfer(Command command) {
        boolean waiting;
        do {
            waiting = cycle(command);
        } while (waiting);
    }

    private boolean cycle(Command command) {
        boolean resetting = resetCycles-- > 0;
        sim.poke(slave.rst, resetting)
                .poke(slave.avsRead, command.read())
                .poke(slave.avsWrite, command.write())
                .poke(slave.avsAddress, command.address())
                .poke(slave.avsWritedata, command.data());
        boolean waiting = sim.peek(slave.avsWaitrequest);
        boolean answered = sim.peek(slave.avsReaddatavalid);
        monitor.watch(resetting, command, waiting, answered);
        if (answered) {
            answers.add(sim.peek(slave.avsReaddata));
        }
        sim.step();
        return waiting;
    }
}
