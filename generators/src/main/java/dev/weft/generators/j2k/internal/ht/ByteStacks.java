package dev.weft.generators.j2k.internal.ht;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.internal.Places;
import java.util.List;

/** A queue of stacks in one ring of bytes: the blocks leave in order, and each one's bytes in reverse. */
final class ByteStacks extends Component {
    /** @param bottom with the first byte of a stack to enter, which is the last to leave */
    record Entry(Bits value, Bool bottom) implements Bundle<Entry> {
        static final Type<Entry> TYPE = Type.bundle(Entry.class).with(Entry::value, Type.bits(8));
    }

    final Stream<Entry> in = inputStream(Entry.TYPE);

    /** Where the latest byte lies. */
    final Num top;

    /** Whether the oldest stack is complete. With {@link #oldestTop} it must hold until its bottom has left. */
    final Bool unwind = input(Bool.TYPE);

    final Num oldestTop;
    final Stream<Entry> out;

    /** {@code depth} is a power of two. */
    ByteStacks(int depth) {
        describe("A ring of " + depth + " bytes, from which each block's leave in reverse.");
        var address = range(0, depth - 1L);
        oldestTop = input(address);
        var bytes = ram(Entry.TYPE, depth).inBlockRam();
        var latest = register(address, 0);
        var freed = register(address, 0).commented("the top of the stack that left last");
        var room = delayFlag(Places.above(latest.minus(freed).modulo(depth), 3).isNot(depth / 8 - 1L));
        var next = latest.plus(1).modulo(depth);
        var push = in.takeWhen(room);
        bytes.write(push, next, in.data);
        when(push, () -> latest.assign(next));
        top = output(latest);

        comment("Read downward until the bottom comes out, and drop what was read past it");
        var reading = register(false);
        var fetched = register(false);
        var offered = register(false);
        var cursor = register(address);
        var advance = wire(Bool.TYPE);
        out = outputStream(stream(offered, delay(bytes.read(advance.and(reading), cursor), 1, advance)));
        advance.assign(out.ready.or(offered.not()));
        when(advance, () -> {
            cursor.assign(reading.mux(cursor.minus(1).modulo(depth), oldestTop));
            reading.assign(unwind);
            fetched.assign(reading);
            offered.assign(fetched);
        });
        when(out.fire().and(out.data.bottom()), () -> {
            List.of(reading, fetched, offered).forEach(flag -> flag.assign(false));
            freed.assign(oldestTop);
        });
    }
}
