package dev.weft.sim.internal.jvm;

import dev.weft.dsl.internal.netlist.Walk;
import dev.weft.sim.internal.jvm.Shadows.Shadow;
import dev.weft.sim.internal.jvm.Sources.Cause;
import dev.weft.sim.internal.jvm.graph.Cell;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Kind;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import dev.weft.sim.internal.jvm.graph.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows the words that were read while undefined to where they are used. This is a program of its own, which runs
 * before an edge only while a register holds garbage or a read port gives it, so a clean design pays almost nothing.
 */
final class Garbage {
    /** The shadows of the words of one of a memory's tables. A source of 0 means never written. */
    private record ShadowTable(Table masks, Table sources) {}

    /** The shadow of a register, or of a word on its way into a memory. */
    private record ShadowCell(Cell mask, Cell source) {
        ShadowCell(Range range) {
            this(new Cell(range.filled(), 0), new Cell(Range.ANY, 0));
        }
    }

    private record PendingWrite(ShadowTable table, ShadowCell cell) {}

    private final Circuit circuit;
    private final Graph graph;
    private final Alarm alarm;
    private final Shadows shadows;
    private final Sources sources;
    private final Set<Node> reached;
    private final Map<Table, ShadowTable> tables = new HashMap<>();
    private final IdentityHashMap<Memory.Write, List<PendingWrite>> pending = new IdentityHashMap<>();
    private final List<Runnable> afterShadows = new ArrayList<>();
    private final List<Effect> updates = new ArrayList<>();
    private Node held;
    private Node read;

    /** @param observed all that {@link #check} will be asked about */
    Garbage(Circuit circuit, Alarm alarm, List<Node> observed) {
        this.circuit = circuit;
        this.alarm = alarm;
        graph = circuit.graph;
        shadows = new Shadows(graph);
        sources = new Sources(circuit);
        held = graph.constant(0);
        read = graph.constant(0);
        List<Node> live = Walk.postOrder(observed, circuit::dataInputs);
        reached = reach(live);
        Walk.postOrder(live, Node::operands).stream().filter(reached::contains).forEach(this::shade);
        for (int i = afterShadows.size() - 1; i >= 0; i--) {
            afterShadows.get(i).run();
        }
    }

    /** Whether a register holds garbage. */
    Node held() {
        return graph.nonzero(held);
    }

    /** Whether a read port may give garbage at the coming edge. */
    Node read() {
        return graph.nonzero(read);
    }

    /** Takes the shadows through an edge, from the state before it. */
    List<Effect> updates() {
        return updates;
    }

    /** What keeps the shadow of a memory in step with a write. */
    List<Effect> stores(Memory.Write write, Node address) {
        List<Effect> stores = new ArrayList<>();
        for (var each : pending.getOrDefault(write, List.of())) {
            Node mask = graph.read(each.cell.mask);
            stores.add(Effect.store(each.table.masks, address, mask));
            stores.add(Effect.store(each.table.sources, address, graph.read(each.cell.source))
                    .when(graph.nonzero(mask)));
        }
        return stores;
    }

    /** Raises the alarm if some bits of a value are garbage. */
    List<Effect> check(Use use, Node bits) {
        Shadow shadow = shadows.of(use.value());
        return alarm.check(
                use.origin(),
                use.clock(),
                List.of(use.when(), graph.nonzero(graph.and(shadow.mask(), bits))),
                List.of(Word.of(graph, shadow.source(), Long.SIZE, true)),
                values -> use.name() + " depends on "
                        + sources.describe(values.get(0).longValue())
                        + "; such a word is undefined, so keep it away from control and from valid results");
    }

    /** The nodes that garbage can get to. */
    private Set<Node> reach(List<Node> live) {
        Map<Node, List<Node>> users = new HashMap<>();
        for (Node node : live) {
            circuit.dataInputs(node)
                    .forEach(input -> users.computeIfAbsent(input, key -> new ArrayList<>())
                            .add(node));
        }
        var springs = live.stream().filter(node -> {
            Memory.Read port = circuit.read(node);
            return port != null
                    && (port.memory().partlyUndefined()
                            || port.registered()
                            || !outOfRange(port, node).is(0));
        });
        return new HashSet<>(Walk.postOrder(springs.toList(), node -> users.getOrDefault(node, List.of())));
    }

    private void shade(Node node) {
        Memory.Read port = circuit.read(node);
        if (node.kind() == Kind.READ) {
            var cell = shadowCell(node.range());
            shadows.put(node, new Shadow(graph.read(cell.mask), graph.read(cell.source)));
            afterShadows.add(() -> update((Cell) node.place(), cell));
        } else {
            Shadow derived = shadows.derive(node);
            shadows.put(node, port == null ? derived : shadows.either(derived, readPort(node, port)));
        }
    }

    private ShadowCell shadowCell(Range range) {
        var cell = new ShadowCell(range);
        held = graph.or(held, graph.read(cell.mask));
        return cell;
    }

    private void update(Cell register, ShadowCell cell) {
        for (var effect : Effect.update(register, circuit.next(register), condition -> !reached.contains(condition))) {
            set(cell, shadows.of(effect.value()), effect);
        }
    }

    private void set(ShadowCell cell, Shadow shadow, Effect guarded) {
        Range range = cell.mask.range();
        Node mask = graph.field(shadow.mask(), 0, range.width(), range.signed());
        updates.add(guarded.alongside(cell.mask, mask));
        updates.add(guarded.alongside(cell.source, shadow.source()).when(graph.nonzero(mask)));
    }

    private Node outOfRange(Memory.Read port, Node load) {
        return graph.less(graph.constant(port.memory().depth - 1), load.operand(0));
    }

    private Shadow readPort(Node load, Memory.Read port) {
        Memory memory = port.memory();
        Node address = load.operand(0);
        Node outside = outOfRange(port, load);
        Shadow shadow = shadows.either(
                new Shadow(shadows.everyBitIf(outside), sources.code(memory, address, Cause.OUT_OF_RANGE)),
                stored(load, port));
        Node suspect = graph.or(outside, stored(load, port).mask());
        for (var write : port.registered() ? memory.writes : List.<Memory.Write>of()) {
            Node collides = graph.and(write.enable(), graph.equal(write.address(), address));
            Node mask = shadows.everyBitIf(graph.and(write.clock(), collides));
            shadow = shadows.either(new Shadow(mask, sources.code(memory, address, Cause.COLLISION)), shadow);
            suspect = graph.or(suspect, collides);
        }
        read = graph.or(read, graph.mux(port.enable(), suspect, graph.constant(0)));
        return shadow;
    }

    /** The shadow of the word as it lies in the memory. */
    private Shadow stored(Node load, Memory.Read port) {
        Memory memory = port.memory();
        boolean given = memory.writes.stream()
                .anyMatch(write -> reached.contains(write.limbs().get(port.limb())));
        if (!given && !memory.partlyUndefined()) {
            return shadows.of(graph.constant(0));
        }
        Node address = load.operand(0);
        ShadowTable table =
                tables.computeIfAbsent((Table) load.place(), data -> shadowTable(port, data.range(), given));
        Node source = given ? graph.load(table.sources, address) : graph.constant(0);
        Node unwritten = sources.code(memory, address, Cause.NEVER_WRITTEN);
        return new Shadow(graph.load(table.masks, address), graph.mux(graph.nonzero(source), source, unwritten));
    }

    private ShadowTable shadowTable(Memory.Read port, Range range, boolean given) {
        Memory memory = port.memory();
        var table = new ShadowTable(
                Table.of(memory.depth, range, i -> i < memory.contents.size() ? 0 : range.ones()),
                Table.of(given ? memory.depth : 1, Range.ANY, i -> 0));
        for (var write : memory.writes) {
            var cell = given ? shadowCell(range) : new ShadowCell(new Range(0, 0));
            pending.computeIfAbsent(write, key -> new ArrayList<>()).add(new PendingWrite(table, cell));
            if (given) {
                afterShadows.add(() -> {
                    Shadow word = shadows.of(write.limbs().get(port.limb()));
                    Node mask = graph.mux(graph.and(write.clock(), write.enable()), word.mask(), graph.constant(0));
                    set(cell, new Shadow(mask, word.source()), Effect.set(cell.mask, mask));
                });
            }
        }
        return table;
    }
}
