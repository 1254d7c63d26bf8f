package dev.weft.generators.avalon;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.avalon.internal.Field;
import dev.weft.generators.avalon.internal.FileWords;
import dev.weft.generators.avalon.internal.Register;
import dev.weft.generators.encoder.JpegEncoder;
import dev.weft.generators.encoder.TableWrite;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * The JPEG encoder behind an Avalon-MM slave. It takes a transfer in every clock, and never makes the master wait for
 * the encoder: a processor that waited to write a pixel could not read the bytes that hold the encoder up.
 *
 * <pre>
 * PIXEL -> queue -> encoder -> words -> queue -> OUTPUT
 * </pre>
 */
public final class JpegAvalon extends Component {
    public final Bool rst = domain().reset();
    public final Num avsAddress = input(unsigned(Register.ADDRESS_BITS));
    public final Bool avsRead = input(Bool.TYPE);
    public final Bool avsWrite = input(Bool.TYPE);
    public final Bits avsWritedata = input(Type.bits(Register.BITS));
    public final Bits avsReaddata = output(Type.bits(Register.BITS));
    public final Bool avsReaddatavalid = output(Bool.TYPE);
    public final Bool avsWaitrequest = output(rst);
    public final Bool irq = output(Bool.TYPE);

    private final Num address;
    private final Bits data;
    private final Bool reading = register(false);
    private final Bool writing = register(false);

    /** What each field reads as. */
    private final Map<Field, Data<?>> values = new EnumMap<>(Field.class);

    /** {@code quality} is what the encoder's tables were generated with. */
    public JpegAvalon(JpegEncoder encoder, int quality) {
        describe("The JPEG encoder behind an Avalon-MM slave. Its datasheet has the register map.");
        comment("Every transfer takes effect one clock later, so that the bus meets only registers.");
        address = delay(avsAddress, 1);
        data = delay(avsWritedata, 1);
        reading.assign(avsRead);
        writing.assign(avsWrite);
        var starting = register(true);
        starting.assign(avsWrite.and(avsAddress.is(Register.CONTROL.address())).and(Field.START.isSet(avsWritedata)));

        comment("What START leaves as it is");
        values.put(Field.MAGIC, Bits.of(Register.BITS, Register.MAGIC));
        values.put(Field.LEVEL, Bits.of(Field.LEVEL.width(), quality));
        var irqOnRoom = stored(Field.IRQ_ON_ROOM, Bool.TYPE, Bool.of(false));
        var irqOnWords = stored(Field.IRQ_ON_WORDS, Bool.TYPE, Bool.of(false));
        var irqOnEnd = stored(Field.IRQ_ON_END, Bool.TYPE, Bool.of(false));
        var frame = domain().withReset(starting);
        within(frame, () -> instance("encoder", encoder));
        encoder.width.assign(number(Field.WIDTH, 0));
        encoder.height.assign(number(Field.HEIGHT, 0));
        encoder.quality.assign(encoder.table.isPresent() ? number(Field.LEVEL, quality) : Num.of(0));
        var tableBusy = encoder.table.map(this::loadTables).orElse(Bool.of(false));

        within(frame, () -> {
            comment("The frame, which START drops");
            var pixels = instance(new Fifo<>(encoder.in.type(), Register.QUEUE_WORDS));
            var packer = instance(new FileWords(encoder.out.data.data().width() / 8));
            var words = instance(new Fifo<>(packer.out.type(), Register.QUEUE_WORDS));
            pixels.in.valid.assign(writes(Register.PIXEL).and(pixels.in.ready));
            pixels.in.data.assign(data.slice(encoder.in.data.width() - 1, 0));
            pixels.out.through(encoder).through(packer).through(words).takeWhen(reads(Register.OUTPUT));

            var pixelLost = writes(Register.PIXEL).andNot(pixels.in.ready);
            var stepLost = writes(Register.TABLE).and(tableBusy);
            var wordMissing = reads(Register.OUTPUT).andNot(words.out.valid);
            var overrun = register(false).setWhen(pixelLost.or(stepLost).or(wordMissing));
            var room = Num.of(Register.QUEUE_WORDS).minus(pixels.level);
            values.put(Field.ROOM, room);
            values.put(Field.WORDS, words.level);
            values.put(Field.DONE, packer.done);
            values.put(Field.UNUSED_BYTES, packer.unused);
            values.put(Field.REFUSED, encoder.error);
            values.put(Field.OVERRUN, overrun);
            values.put(Field.TABLE_BUSY, tableBusy);
            values.put(Field.BYTES, words.out.valid.mux(words.out.data, Bits.of(Register.BITS, 0)));

            comment("The interrupt lasts until its cause is served or masked.");
            var forRoom = irqOnRoom.and(pixels.level.atMost(Register.QUEUE_WORDS / 2));
            var forWords = irqOnWords.and(words.level.atLeast(Register.QUEUE_WORDS / 2));
            var forEnd = irqOnEnd.and(packer.done.or(encoder.error).or(overrun));
            var wanted = register(false);
            wanted.assign(forRoom.or(forWords).or(forEnd));
            irq.assign(wanted);
        });

        comment("Reads");

        var answer = delay(address.select(Field.MAP.words(values)), 1);
        var answering = delayFlag(reading);
        avsReaddata.assign(answer);
        avsReaddatavalid.assign(answering);
    }

    private Bool writes(Register register) {
        return writing.and(address.is(register.address()));
    }

    private Bool reads(Register register) {
        return reading.and(address.is(register.address()));
    }

    /** A field that reads as it was written. */
    private <T extends Data<T>> T stored(Field field, Type<T> type, T reset) {
        T held = register(type, reset).named(field.name().toLowerCase(Locale.ROOT));
        when(writes(field.register()), () -> held.assign(field.of(data).as(type)));
        values.put(field, held);
        return held;
    }

    private Num number(Field field, int reset) {
        return stored(field, unsigned(field.width()), Num.of(reset));
    }

    /** Holds one write until the encoder takes it, and returns whether another would be lost. */
    private Bool loadTables(Stream<TableWrite> table) {
        var step = new TableWrite(
                Field.ENTRY.of(data).toUnsigned(), Field.STEP.of(data).toUnsigned());
        var pending = register(false);
        var busy = pending.andNot(table.ready);
        var write = delay(step, 1, busy.not());
        pending.assign(busy.or(writes(Register.TABLE)));
        table.assign(stream(pending, write));
        return busy;
    }
}
