package dev.weft.cli;

import dev.weft.cli.internal.host.BoardRun;
import dev.weft.constraints.internal.board.BoardTop;
import dev.weft.constraints.internal.board.LinkedCore;
import dev.weft.constraints.internal.board.SerialLine;
import dev.weft.constraints.internal.device.Board;
import dev.weft.dsl.Design;
import dev.weft.generators.Trial;
import dev.weft.sim.Engine;
import dev.weft.sim.Simulation;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/** A board's whole top level, reached only through its pins, by a serial port that keeps time of its own. */
final class SimulatedBoard implements SerialLine, AutoCloseable {
    private static final int TICKS_PER_BIT = 4;

    /** Long enough for any core's latency at the highest baud rate. */
    private static final int PATIENCE_BITS = 2000;

    final LinkedCore core;
    final BoardTop top;
    final Simulation sim;

    /** What the host's clock is to the board's. */
    double pace = 1;

    private final double clocksPerTick;
    private final Deque<Boolean> levels = new ArrayDeque<>();
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private double clocksOwed;
    private int ticksSinceStart = -1;
    private int shifter;

    SimulatedBoard(Trial trial, Board board, int baud, Engine engine) {
        var target = board.device().family().target();
        core = BoardRun.link(trial, Design.of(trial.component(), target));
        top = new BoardTop(core, board, baud);
        sim = Simulation.of(Design.of(top, target), engine);
        clocksPerTick = board.clockMhz() * 1e6 / baud / TICKS_PER_BIT;
        sim.poke(top.uartRx, true).poke(top.button, board.reset().activeLow()).step(40);
    }

    @Override
    public void write(byte[] bytes) {
        for (byte each : bytes) {
            send(0x200 | (each & 0xFF) << 1, 10);
        }
    }

    /** Any levels for a bit's time each, from the low bit up. */
    void send(int frame, int bits) {
        for (int tick = 0; tick < bits * TICKS_PER_BIT; tick++) {
            levels.add((frame >> (tick / TICKS_PER_BIT) & 1) != 0);
        }
    }

    @Override
    public byte[] read() {
        return listen(PATIENCE_BITS);
    }

    /** Runs until a byte comes, or the line has been idle for that many bits. */
    byte[] listen(int bits) {
        for (int idle = 0; heard.size() == 0 && idle < bits * TICKS_PER_BIT; idle += levels.isEmpty() ? 1 : 0) {
            tick();
        }
        byte[] bytes = heard.toByteArray();
        heard.reset();
        return bytes;
    }

    boolean led(int index) {
        return (sim.peek(top.led) >> index & 1) != 0;
    }

    private void tick() {
        if (!levels.isEmpty()) {
            sim.poke(top.uartRx, levels.remove());
        }
        clocksOwed += clocksPerTick / pace;
        sim.step((long) clocksOwed);
        clocksOwed %= 1;

        boolean level = sim.peek(top.uartTx);
        ticksSinceStart = ticksSinceStart >= 0 ? ticksSinceStart + 1 : level ? -1 : 0;
        if (ticksSinceStart % TICKS_PER_BIT == 1) {
            shifter = shifter >> 1 | (level ? 0x200 : 0);
            if (ticksSinceStart / TICKS_PER_BIT == 9) {
                // As a real port does, it drops a byte that has no stop bit.
                if (level) {
                    heard.write(shifter >> 1);
                }
                ticksSinceStart = -1;
            }
        }
    }

    @Override
    public void close() {
        sim.close();
    }
}
