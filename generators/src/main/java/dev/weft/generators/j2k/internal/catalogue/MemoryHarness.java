package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Subdesign;
import dev.weft.dsl.WordFormat;
import dev.weft.generators.Trial;
import dev.weft.generators.j2k.BudgetReport;
import dev.weft.generators.j2k.internal.TestMemory;
import dev.weft.generators.video.Marks;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** For tests: a core with external storage, beside a memory. It has the core's own streams. */
final class MemoryHarness extends Component {
    /** A core's side of its memory port. */
    record Master(Data<?> command, Data<?> response, Num base) {}

    /** The core's trial, at the harness's ports. */
    final Trial trial;

    /** The trial must send one stream. */
    MemoryHarness(Trial ofCore, Master master, TestMemory<?, ?> slave) {
        describe("For tests: the core beside a memory with random waits and latency.");
        var sent = ofCore.sent().get(0);
        var expected = ofCore.expected();
        Stream<?> in = inputStream(sent.port().type()).named("in");
        Stream<?> out = outputStream(expected.port().type()).named("out");
        var inSideband = sent.sideband().stream()
                .<Data<?>>map(port -> input(port.type()).named(nameOf(port)))
                .toList();
        var outSideband = expected.sideband().stream()
                .<Data<?>>map(port -> output(port.type()).named(nameOf(port)))
                .toList();
        trial = new Trial(
                this,
                List.of(new Trial.Traffic(in, inSideband, sent.words(), sent.values())),
                new Trial.Traffic(out, outSideband, expected.words(), expected.values()),
                ofCore.interleaving(),
                ofCore.conditions());

        var memory = instance(slave);
        forTarget(target -> {
            var design = Design.of(ofCore.component(), target);
            var inner = instance("core", new Subdesign(design));
            Function<Data<?>, List<String>> names = value -> design.fields(value).stream()
                    .filter(field -> field.width() > 0)
                    .map(Design.PortField::port)
                    .toList();
            BiConsumer<Data<?>, Data<?>> drive = (theirs, ours) -> inner.drive(names.apply(theirs), ours.bits());
            BiConsumer<Data<?>, Data<?>> read = (theirs, ours) -> assign(ours, inner.read(names.apply(theirs)));
            drive.accept(sent.port().valid, in.valid);
            drive.accept(sent.port().data, in.data);
            pair(sent.sideband(), inSideband, drive);
            drive.accept(expected.port().ready, out.ready);
            drive.accept(master.response(), memory.response);
            drive.accept(master.base(), Bits.of(32, memory.base));
            inner.tieOthersLow();
            read.accept(sent.port().ready, in.ready);
            read.accept(expected.port().valid, out.valid);
            read.accept(expected.port().data, out.data);
            pair(expected.sideband(), outSideband, read);
            read.accept(master.command(), memory.command);
        });
    }

    private static String nameOf(Data<?> port) {
        return port instanceof Marks
                ? "in"
                : port instanceof BudgetReport
                        ? "out"
                        : WordFormat.ofPorts(List.of(port)).fields().get(0).name();
    }

    private static void pair(List<Data<?>> theirs, List<Data<?>> ours, BiConsumer<Data<?>, Data<?>> join) {
        IntStream.range(0, theirs.size()).forEach(i -> join.accept(theirs.get(i), ours.get(i)));
    }

    private static <T extends Data<T>> void assign(Data<T> port, Bits value) {
        port.assign(value.as(port.type()));
    }
}
