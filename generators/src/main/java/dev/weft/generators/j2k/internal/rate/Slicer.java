package dev.weft.generators.j2k.internal.rate;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.NumType;
import dev.weft.dsl.Stream;
import dev.weft.generators.j2k.internal.Places;
import dev.weft.generators.j2k.internal.ht.Tables;
import dev.weft.generators.j2k.internal.stripes.Slot;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.rate.Ceiling;
import dev.weft.models.j2k.internal.rate.Coarseness;

/** Gives each slice of a frame's packets its coarseness, and each code-block what {@link Coarseness} makes of that. */
final class Slicer extends Component {
    private record Placed(Slot slot, Num coarseness, Bool endsSlice) implements Bundle<Placed> {}

    private record Decided(Bool exists, Cutter.Setting setting, Order order) implements Bundle<Decided> {}

    final Stream<Slot> slots;

    /** For each slice, and then {@link Forecaster#LAG} more for each frame. */
    final Stream<Num> grants;

    final Num lastInSlice;
    final Num scale;

    /** For each block that exists. */
    final Stream<Cutter.Setting> settings;

    /** For each slot. */
    final Stream<Order> orders;

    Slicer(FileLayout file, NumType inSlice) {
        describe("Works out the bit-planes that each code-block drops, and its dead zone.");
        var law = new Coarseness(file);
        slots = inputStream(Slot.type(file.format().levels()));
        grants = inputStream(range(0, law.most()));
        lastInSlice = input(inSlice);
        scale = input(range(0, law.files().size() - 1L));
        var ways = decided(file, law, placed()).fork(2);
        settings = outputStream(ways.get(0).filter(ways.get(0).data.exists()).map(Decided::setting));
        orders = outputStream(ways.get(1).map(Decided::order));
    }

    private Stream<Placed> placed() {
        comment("A grant lasts for a slice. Those beyond a frame's end are dropped");
        var waiting = slots.decoupled();
        var grant = grants.decoupled();
        var surplus = register(range(0, Forecaster.LAG), 0);
        var packet = counterTo(lastInSlice);
        var slot = waiting.data;
        var endsSlice = slot.endsFrame().or(slot.endsPacket().and(packet.last));
        var placed = waiting.haltWhen(grant.valid.not().or(surplus.isNot(0)))
                .carrying(new Placed(slot, grant.data, endsSlice));
        var endsFrame = placed.fire().and(slot.endsFrame());
        packet.stepWhen(placed.fire().and(slot.endsPacket())).clearWhen(endsFrame);
        var taken = grant.takeWhen(surplus.isNot(0).or(placed.fire().and(endsSlice)));
        when(endsFrame, () -> surplus.assign(Forecaster.LAG)).elseWhen(taken.and(surplus.isNot(0)), surplus::decrement);
        return placed.decoupled();
    }

    private Stream<Decided> decided(FileLayout file, Coarseness law, Stream<Placed> placed) {
        comment("Round what the frame's scale leaves of it to whole planes");
        var subbands = file.format().subbands();
        var pipe = pipeline(placed);
        var word = placed.data;
        var subband = word.slot().subband();
        var given = Tables.of(scale, Coarseness::of)
                .plus(Tables.of(subband, i -> (long) Coarseness.PLANE * law.spared(subbands.get(i))));
        var left = pipe.stage(word.coarseness().minus(given).max(Num.of(0)));
        var rounded = left.plus(Coarseness.PLANE / 2);
        var planes = pipe.stage(Places.above(rounded, Coarseness.FRACTION_BITS));
        var threshold = pipe.stage(Tables.of(rounded.modulo(Coarseness.PLANE), Coarseness::threshold));
        Num allowed = scale.select(law.files(), each -> Tables.of(subband, i -> each.planes(subbands.get(i)) - 1));
        var order = new Order(
                word.coarseness(),
                pipe.stage(allowed).minus(planes).max(Num.of(0)),
                planes.isNot(0),
                Tables.of(
                                subband,
                                i -> Ceiling.isCoarse(
                                                subbands.get(i), file.format().levels())
                                        ? 1
                                        : 0)
                        .is(1),
                word.endsSlice());
        return pipe.toStream(
                pipe.stage(new Decided(word.slot().exists(), new Cutter.Setting(planes, threshold), order)));
    }
}
