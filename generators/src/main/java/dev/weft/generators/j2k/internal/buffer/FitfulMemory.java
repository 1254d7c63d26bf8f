package dev.weft.generators.j2k.internal.buffer;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Rom;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.CodeBlockBuffer;
import dev.weft.generators.j2k.MemoryPort;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.TestMemory;

/** For tests: an Avalon-MM slave that waits at random, and answers each read after a random time. */
public final class FitfulMemory extends TestMemory<MemoryPort.Command, MemoryPort.Response> {
    /** It holds only the pages that pictures up to {@code width} use, so that a simulator can afford it. */
    public FitfulMemory(Layout layout, int width) {
        super(MemoryPort.Command.TYPE, MemoryPort.Response.TYPE, 0);
        describe(
                "For tests: an Avalon-MM memory with random waits and latency, and only the pages that the test needs.");
        var options = layout.options();
        var used = new Layout(
                layout.quantization(),
                new BufferOptions(options.blockSize(), width, options.storage(), options.priority()));
        int pageBits = 2 * layout.sideBits();
        Layout.requireRam(
                (long) used.pages() << pageBits, "the simulated memory", "crop the picture, or reduce codeblock");
        long[] homes = new long[layout.pages()];
        for (var subband : layout.subbands()) {
            for (int i = 0; i < used.pages(subband); i++) {
                homes[layout.firstPage(subband) + i] = (long) used.firstPage(subband) + i;
            }
        }

        var dice = dice();
        var waits = dice.slice(1, 0).is(0);
        var dozing = register(false).commented("for spells of about 16 clocks, no read is answered");
        when(dice.slice(7, 4).is(0), () -> dozing.assign(dice.slice(9, 8).is(0)));

        var word = Places.above(command.address(), 2);
        var page = Places.above(word, pageBits).saturate(range(0, homes.length - 1L));
        var address = Rom.of(homes).at(page).shiftLeft(pageBits).plus(word.modulo(1L << pageBits));
        var words = ram(layout.index(), used.pages() << pageBits);
        var reading = command.read().andNot(waits);
        words.write(command.write().andNot(waits), address, command.writedata().saturate(layout.index()));
        var fetched = delayFlag(reading);

        var late = stream(fetched, words.read(reading, address)).queued("late", CodeBlockBuffer.PENDING_READS);
        var answering = late.takeWhen(dozing.or(dice.slice(3, 2).is(0)).not());
        var junk = dice.toSigned();
        response.assign(new MemoryPort.Response(
                waits, answering, answering.mux(late.data, junk).widen(signed(32))));
    }
}
