package dev.weft.generators.avalon.internal;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Subdesign;
import dev.weft.dsl.Type;
import dev.weft.generators.avalon.JpegAvalon;
import dev.weft.generators.encoder.JpegEncoder;
import dev.weft.generators.huffman.Beat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The slave's harness: it has the encoder's own streams, and does on the bus what the C driver does. */
final class BusMaster extends Component {
    private enum Phase {
        SET_SIZE,
        SET_QUALITY,
        START,
        ASK_STATUS,
        TAKE_STATUS,
        SERVE,
        TAKE_WORD,
        GIVE_WORD
    }

    final Stream<Bits> in;
    final Num width = input(unsigned(16));
    final Num height = input(unsigned(16));
    final Num quality;
    final Stream<Beat> out;

    private final Num address = wire(unsigned(Register.ADDRESS_BITS), Num.of(0));
    private final Bool read = wire(false);
    private final Bool write = wire(false);
    private final Bits writedata = wire(Type.bits(Register.BITS), Bits.of(Register.BITS, 0));
    private final Bits readdata = wire(Type.bits(Register.BITS));
    private final Bool answered = wire(Bool.TYPE);

    BusMaster(JpegAvalon slave, JpegEncoder like) {
        entity("jpeg_avalon_master");
        describe("For tests: codes frames through the registers of jpeg_avalon, as its C driver does.");
        in = inputStream(like.in.type());
        quality = input(like.quality.type());
        out = outputStream(like.out.type());
        forTarget(target -> connect(instance("slave", new Subdesign(Design.of(slave, target)))));

        var phase = stateMachine(Phase.SET_SIZE);
        var columns = register(width.type());
        var x = register(width.type());
        var rows = register(height.type(), 0);
        var room = register(unsigned(Field.ROOM.width), 0);
        var words = register(unsigned(Field.WORDS.width), 0);
        var done = register(false);
        var unused = register(unsigned(Field.UNUSED_BYTES.width));
        var word = register(readdata.type());
        var beatLeaves = give(word, done.and(words.is(0)), unused);
        in.ready.assign(
                phase.is(Phase.SERVE).and(words.is(0)).and(room.isNot(0)).and(rows.isNot(0)));
        out.valid.assign(phase.is(Phase.GIVE_WORD));

        phase.in(
                Phase.SET_SIZE,
                () -> when(in.valid, () -> {
                    write(Register.SIZE, Field.word(Map.of(Field.WIDTH, width, Field.HEIGHT, height)));
                    columns.assign(width);
                    x.assign(width);
                    rows.assign(height);
                    phase.goTo(Phase.SET_QUALITY);
                }));
        phase.in(Phase.SET_QUALITY, () -> {
            write(Register.QUALITY, Field.word(Map.of(Field.LEVEL, quality)));
            phase.goTo(Phase.START);
        });
        phase.in(Phase.START, () -> {
            write(Register.CONTROL, Field.word(Map.of(Field.START, Bool.of(true))));
            phase.goTo(Phase.ASK_STATUS);
        });
        phase.in(Phase.ASK_STATUS, () -> {
            read(Register.STATUS);
            phase.goTo(Phase.TAKE_STATUS);
        });
        phase.in(
                Phase.TAKE_STATUS,
                () -> when(answered, () -> {
                    room.assign(Field.ROOM.of(readdata).toUnsigned());
                    words.assign(Field.WORDS.of(readdata).toUnsigned());
                    done.assign(Field.DONE.isSet(readdata));
                    unused.assign(Field.UNUSED_BYTES.of(readdata).toUnsigned());
                    phase.goTo(Phase.SERVE);
                }));
        phase.in(
                Phase.SERVE,
                () -> when(words.isNot(0), () -> {
                            read(Register.OUTPUT);
                            countDown(words);
                            phase.goTo(Phase.TAKE_WORD);
                        })
                        .elseWhen(done, () -> phase.goTo(Phase.SET_SIZE))
                        .elseWhen(in.ready.not(), () -> phase.goTo(Phase.ASK_STATUS))
                        .elseWhen(in.valid, () -> {
                            write(Register.PIXEL, Field.word(Map.of(Field.VALUE, in.data)));
                            countDown(room);
                            countDown(x);
                            when(x.is(1), () -> {
                                x.assign(columns);
                                countDown(rows);
                            });
                        }));
        phase.in(
                Phase.TAKE_WORD,
                () -> when(answered, () -> {
                    word.assign(readdata);
                    phase.goTo(Phase.GIVE_WORD);
                }));
        when(beatLeaves, () -> phase.goTo(Phase.SERVE));
    }

    /** Offers a word beat by beat, and returns whether its last beat leaves. */
    private Bool give(Bits word, Bool endsFile, Num unused) {
        int size = out.data.data().width() / 8;
        var given = register(range(0, FileWords.BYTES / size - 1L), 0);
        List<Bits> beats = new ArrayList<>();
        for (int first = 0; first < FileWords.BYTES; first += size) {
            List<Bits> bytes = new ArrayList<>();
            for (int i = first; i < first + size; i++) {
                bytes.add(word.slice(8 * i + 7, 8 * i));
            }
            beats.add(Bits.concat(bytes));
        }
        var excess = given.plus(1)
                .timesByShifts(Num.of(size))
                .plus(endsFile.mux(unused, Num.of(0)))
                .minus(FileWords.BYTES);
        var finalBeat = excess.atLeast(0);
        when(
                out.fire(),
                () -> given.assign(finalBeat.mux(Num.of(0), given.plus(1).modulo(FileWords.BYTES / size))));
        out.data.assign(
                new Beat(given.select(beats), excess.saturate(out.data.empty().type()), endsFile.and(finalBeat)));
        return out.fire().and(finalBeat);
    }

    private void countDown(Num count) {
        count.assign(count.minus(1).modulo(count.type()));
    }

    private void write(Register register, Bits word) {
        address.assign(register.address());
        write.assign(true);
        writedata.assign(word);
    }

    private void read(Register register) {
        address.assign(register.address());
        read.assign(true);
    }

    /** The slave asks for a wait only in reset, which the two share. */
    private void connect(Subdesign slave) {
        slave.drive("avs_address", address);
        slave.drive("avs_read", read);
        slave.drive("avs_write", write);
        slave.drive("avs_writedata", writedata);
        readdata.assign(slave.read("avs_readdata"));
        answered.assign(slave.read("avs_readdatavalid").bit(0));
    }
}
