package dev.weft.generators.avalon;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.Fifo;
import dev.weft.generators.avalon.internal.Field;
import dev.weft.generators.avalon.internal.FileWords;
import dev.weft.generators.avalon.internal.Register;
import dev.weft.generators.encoder.JpegEncoder;
import dev.weft.generators.encoder.TableWrite;
import java.util.Arrays;
import java.util.Comparator;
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
    private final Map<Field, Bits> values = new EnumMap<>(Field.class);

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

        comment("Settings, which START leaves");
        values.put(Field.MAGIC, Bits.of(Register.BITS, Register.MAGIC));
        var irqOnRoom = flag(Field.IRQ_ON_ROOM);
        var irqOnWords = flag(Field.IRQ_ON_WORDS);
        var irqOnEnd = flag(Field.IRQ_ON_END);
        var frame = domain().withReset(starting);
        within(frame, () -> instance("encoder", encoder));
        encoder.width.assign(setting(Field.WIDTH, 0).toUnsigned());
        encoder.height.assign(setting(Field.HEIGHT, 0).toUnsigned());
        encoder.quality.assign(
                encoder.table.isPresent() ? setting(Field.LEVEL, quality).toUnsigned() : Num.of(0));
        values.putIfAbsent(Field.LEVEL, Bits.of(Field.LEVEL.width, quality));
        var tableBusy = encoder.table.map(this::loadTables).orElse(Bool.of(false));

        within(frame, () -> {
            comment("The frame, which START drops");
            var pixels = instance(new Fifo<>(encoder.in.type(), Register.QUEUE_WORDS));
            pixels.in.valid.assign(writes(Register.PIXEL).and(pixels.in.ready));
            pixels.in.data.assign(data.slice(encoder.in.data.width() - 1, 0));
            encoder.in.assign(pixels.out);

            var packer = instance(new FileWords(encoder.out.data.data().width() / 8));
            packer.in.assign(encoder.out);
            var words = instance(new Fifo<>(packer.out.type(), Register.QUEUE_WORDS));
            words.in.assign(packer.out);
            words.out.ready.assign(reads(Register.OUTPUT));

            var overrun = register(false);
            var pixelLost = writes(Register.PIXEL).and(pixels.in.ready.not());
            var wordMissing = reads(Register.OUTPUT).and(words.out.valid.not());
            when(pixelLost.or(wordMissing).or(writes(Register.TABLE).and(tableBusy)), () -> overrun.assign(true));

            var room = Num.of(Register.QUEUE_WORDS).minus(pixels.level);
            values.put(Field.ROOM, room.bits());
            values.put(Field.WORDS, words.level.bits());
            values.put(Field.DONE, packer.done.bits());
            values.put(Field.UNUSED_BYTES, packer.unused.bits());
            values.put(Field.REFUSED, encoder.error.bits());
            values.put(Field.OVERRUN, overrun.bits());
            values.put(Field.TABLE_BUSY, tableBusy.bits());
            values.put(Field.BYTES, words.out.valid.mux(words.out.data, Bits.of(Register.BITS, 0)));

            comment("The interrupt is a level, which lasts until its cause is served or masked.");
            int half = Register.QUEUE_WORDS / 2;
            var wanted = register(false);
            wanted.assign(irqOnRoom
                    .and(pixels.level.atMost(half))
                    .or(irqOnWords.and(words.level.atLeast(half)))
                    .or(irqOnEnd.and(packer.done.or(encoder.error).or(overrun))));
            irq.assign(wanted);
        });
        answer();
    }

    private Bool writes(Register register) {
        return writing.and(address.is(register.address()));
    }

    private Bool reads(Register register) {
        return reading.and(address.is(register.address()));
    }

    private Bool flag(Field field) {
        var held = register(false).named(field.name().toLowerCase(Locale.ROOT));
        when(writes(field.register), () -> held.assign(field.isSet(data)));
        values.put(field, held.bits());
        return held;
    }

    /** A field that reads as it was written. */
    private Bits setting(Field field, int reset) {
        var held = register(Type.bits(field.width), Bits.of(field.width, reset))
                .named(field.name().toLowerCase(Locale.ROOT));
        when(writes(field.register), () -> held.assign(field.of(data)));
        values.put(field, held);
        return held;
    }

    /** Holds one write until the encoder takes it, and returns whether another would be lost. */
    private Bool loadTables(Stream<TableWrite> table) {
        var pending = register(false);
        var write = register(table.type());
        var busy = pending.and(table.ready.not());
        pending.assign(busy.or(writes(Register.TABLE)));
        when(
                busy.not(),
                () -> write.assign(new TableWrite(
                        Field.ENTRY.of(data).toUnsigned(), Field.STEP.of(data).toUnsigned())));
        table.valid.assign(pending);
        table.data.assign(write);
        return busy;
    }

    private void answer() {
        comment("Reads");
        var words = Arrays.stream(Register.values())
                .sorted(Comparator.comparingInt(Register::address))
                .map(register -> {
                    Map<Field, Bits> own = new EnumMap<>(values);
                    own.keySet().retainAll(register.fields());
                    return Field.word(own).named(register.name().toLowerCase(Locale.ROOT) + "_word");
                });
        var answering = register(false);
        answering.assign(reading);
        avsReaddata.assign(delay(address.select(words.toList()), 1).named("answer"));
        avsReaddatavalid.assign(answering);
    }
}
