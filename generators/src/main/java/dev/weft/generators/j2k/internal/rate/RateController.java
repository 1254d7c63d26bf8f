package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.dsl.StreamPart;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.BudgetReport;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.ht.QuadSample;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.generators.j2k.internal.packets.Entry;
import dev.weft.generators.j2k.internal.packets.FileWriter;
import dev.weft.generators.j2k.internal.packets.HeaderProgress;
import dev.weft.generators.j2k.internal.stripes.Frame;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.j2k.internal.stripes.Slot;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.models.j2k.internal.rate.Coarseness;
import dev.weft.models.j2k.internal.rate.Forecast;

/**
 * Keeps each file within its budget. Its model is {@link dev.weft.models.j2k.ht.HtRateModel}.
 *
 * <pre>{@code
 * indices -> cutter -> (block coder) -> gate -> (file writer)
 *              ^                        ^  |
 *   slots -> slicer --------------------+  | a slice's bytes
 *              ^------- forecaster <-------+
 * }</pre>
 *
 * It plans a frame once the file before has left, so its outputs hold for a whole file.
 */
public final class RateController extends Component implements StreamPart<QuadSample, QuadSample> {
    public static final NumType BUDGET = range(0, HtRateModel.MAX_BYTES);

    private enum Phase {
        IDLE,
        COUNT,
        BUDGET,
        FORECAST,
        ANNOUNCE,
        RUN
    }

    public final Stream<QuadSample> in;
    public final Stream<QuadSample> out;
    public final Stream<Slot> slots;
    public final Stream<Frame> frames;
    public final Stream<Num> budgets = inputStream(BUDGET);

    /** The frames, each once its {@link #scale} is chosen. */
    public final Stream<Frame> planned;

    public final Num scale;
    public final Stream<Entry> coded;
    public final Stream<Entry> admitted;
    public final HeaderProgress header = input(HeaderProgress.TYPE);
    public final Bool fileEnds = input(Bool.TYPE).commented("a file's last word leaves");

    /** Whether the budget is below the least. The file must then be dropped. */
    public final Bool refused;

    private final BudgetReport report;

    public RateController(RingLayout layout, Type<Entry> entry) {
        describe("Keeps each file within its budget: steers the steps, and leaves out what still does not fit.");
        var file = layout.file();
        var index = signed(layout.indexBits());
        in = inputStream(QuadSample.type(index));
        slots = inputStream(Slot.type(layout.levels()));
        frames = inputStream(Frame.type(layout));
        coded = inputStream(entry);
        var phase = stateMachine(Phase.IDLE);

        comment("Count the frame's packets");
        var counter = instance(new PacketCounter(layout));
        var begins = phase.is(Phase.IDLE).and(frames.valid).and(budgets.valid);
        counter.frame.assign(frames.data);
        counter.start.assign(begins);
        var packets = counter.packets;

        comment("Decide for each block before it is coded, and cut it");
        var lastInSlice = Places.above(packets, Forecast.SLICE_BITS);
        var slicer = instance(new Slicer(file, lastInSlice.type()));
        slicer.slots.assign(slots);
        slicer.lastInSlice.assign(lastInSlice);
        var cutter = instance(new Cutter(index, slicer.settings.type(), slicer.scale.type()));
        cutter.settings.assign(slicer.settings);
        out = outputStream(in.through(cutter));

        comment("Judge it once it is coded");
        var gate = instance(new Gate(file, entry, slicer.orders.type(), packets.type()));
        gate.start.assign(counter.done);
        gate.budget.assign(budgets.data);
        gate.packets.assign(packets);
        gate.orders.assign(FileWriter.ahead(slicer.orders));
        gate.faints.assign(FileWriter.ahead(cutter.faints));
        gate.header.assign(header);
        admitted = outputStream(coded.through(gate));

        comment("Steer by its size");
        var forecaster = instance(new Forecaster(file, gate.tallies.type(), packets.type()));
        forecaster.start.assign(phase.is(Phase.BUDGET).and(gate.planned));
        forecaster.packets.assign(packets);
        forecaster.limited.assign(gate.limited);
        forecaster.spare.assign(gate.spare);
        forecaster.tallies.assign(gate.tallies);
        var grants = forecaster.grants;
        var first = register(grants.data.type(), 0);
        var chosen = register(slicer.scale.type(), 0);
        var tooSmall = register(false);
        slicer.grants.assign(grants.haltWhen(phase.is(Phase.FORECAST)));
        slicer.scale.assign(chosen);
        cutter.scale.assign(chosen);
        scale = output(chosen);

        comment("One frame at a time");
        planned = outputStream(frames.haltWhen(phase.is(Phase.ANNOUNCE).not()));
        budgets.takeWhen(planned.fire());
        var hasLeft = register(false).clearWhen(begins).setWhen(fileEnds);
        var tallied =
                register(false).clearWhen(begins).setWhen(gate.tallies.fire().and(gate.tallies.data.endsFrame()));
        phase.transition(Phase.IDLE, begins, Phase.COUNT)
                .transition(Phase.COUNT, counter.done, Phase.BUDGET)
                .transition(Phase.BUDGET, gate.planned, Phase.FORECAST)
                .in(Phase.FORECAST, grants.valid, () -> {
                    first.assign(grants.data);
                    chosen.assign(Tables.of(grants.data, new Coarseness(file)::scale));
                    tooSmall.assign(budgets.data.isNot(0).andNot(gate.limited));
                    phase.goTo(Phase.ANNOUNCE);
                })
                .transition(Phase.ANNOUNCE, planned.fire(), Phase.RUN)
                .transition(Phase.RUN, hasLeft.and(tallied), Phase.IDLE);
        report = output(new BudgetReport(first, gate.shed.or(chosen.isNot(0)), gate.truncated));
        refused = output(tooSmall);
    }

    /** The report beside a word of the file, for where this is an instance. Its flags are not final before the last. */
    public BudgetReport reportWith(Bool last) {
        return new BudgetReport(
                report.coarseness(), report.shed().and(last), report.truncated().and(last));
    }
}
