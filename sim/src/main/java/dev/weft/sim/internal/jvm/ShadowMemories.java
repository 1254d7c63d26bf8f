package dev.weft.sim.internal.jvm;

import dev.weft.sim.internal.jvm.Shadows.Shadow;
import dev.weft.sim.internal.jvm.Sources.Cause;
import dev.weft.sim.internal.jvm.graph.Effect;
import dev.weft.sim.internal.jvm.graph.Graph;
import dev.weft.sim.internal.jvm.graph.Node;
import dev.weft.sim.internal.jvm.graph.Range;
import dev.weft.sim.internal.jvm.graph.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where garbage comes from: words that were never written, collide, lie out of range or were stored as garbage. */
final class ShadowMemories {
    /** The shadows of the words of one of a memory's tables. A source of 0 means never written. */
    private record ShadowTable(Table masks, Table sources) {}

    /** One limb of a write, whose shadow waits in a cell for the edge to store it. */
    private record Incoming(Memory.Write write, Node limb, ShadowCell cell, ShadowTable table) {}

    private final Graph graph;
    private final Shadows shadows;
    private final Sources sources;
    private final Set<Node> reached;
    private final Map<Table, ShadowTable> tables = new HashMap<>();
    private final List<Incoming> incoming = new ArrayList<>();
    private final IdentityHashMap<Memory.Write, List<Incoming>> byWrite = new IdentityHashMap<>();
    private Node suspect;

    ShadowMemories(Graph graph, Shadows shadows, Sources sources, Set<Node> reached) {
        this.graph = graph;
        this.shadows = shadows;
        this.sources = sources;
        this.reached = reached;
        suspect = graph.constant(0);
    }

    /** Whether a read port can give garbage of its own making. */
    static boolean spring(Memory.Read port, Node load) {
        Memory memory = port.memory();
        return memory.partlyUndefined()
                || port.registered()
                || load.operand(0).range().max() >= memory.depth;
    }

    /** Not 0 if one of the ports given to {@link #read} may give garbage at the coming edge. */
    Node suspect() {
        return suspect;
    }

    /** The shadow of what a port reads, if its address is sound. */
    Shadow read(Memory.Read port, Node load) {
        Memory memory = port.memory();
        Node address = load.operand(0);
        Node outside = graph.less(graph.constant(memory.depth - 1), address);
        Shadow shadow = stored(port, load);
        Node doubt = graph.or(outside, shadow.mask());
        shadow = shadows.either(whole(outside, sources.code(memory, address, Cause.OUT_OF_RANGE)), shadow);
        for (var write : port.registered() ? memory.writes : List.<Memory.Write>of()) {
            Node collides = graph.and(write.enable(), graph.equal(write.address(), address));
            Node source = sources.code(memory, address, Cause.COLLISION);
            shadow = shadows.either(whole(graph.and(write.clock(), collides), source), shadow);
            doubt = graph.or(doubt, collides);
        }
        suspect = graph.or(suspect, graph.mux(port.enable(), doubt, graph.constant(0)));
        return shadow;
    }

    private Shadow whole(Node when, Node source) {
        return new Shadow(shadows.everyBitIf(when), source);
    }

    /** The shadow of the word as it lies in the memory. */
    private Shadow stored(Memory.Read port, Node load) {
        Memory memory = port.memory();
        boolean fed = memory.writes.stream()
                .anyMatch(write -> reached.contains(write.limbs().get(port.limb())));
        if (!fed && !memory.partlyUndefined()) {
            return shadows.of(graph.constant(0));
        }
        Node address = load.operand(0);
        ShadowTable table = tables.computeIfAbsent((Table) load.place(), data -> table(port, data.range(), fed));
        Node source = fed ? graph.load(table.sources, address) : graph.constant(0);
        Node unwritten = sources.code(memory, address, Cause.NEVER_WRITTEN);
        return new Shadow(graph.load(table.masks, address), graph.mux(graph.nonzero(source), source, unwritten));
    }

    /** A memory that is never fed garbage needs no sources, and its writes only clear masks. */
    private ShadowTable table(Memory.Read port, Range range, boolean fed) {
        Memory memory = port.memory();
        var table = new ShadowTable(
                Table.of(memory.depth, range, i -> i < memory.contents.size() ? 0 : range.ones()),
                Table.of(fed ? memory.depth : 1, Range.ANY, i -> 0));
        for (var write : memory.writes) {
            var cell = new ShadowCell(graph, fed ? range : new Range(0, 0));
            var limb = new Incoming(write, write.limbs().get(port.limb()), cell, table);
            incoming.add(limb);
            byWrite.computeIfAbsent(write, key -> new ArrayList<>()).add(limb);
        }
        return table;
    }

    List<ShadowCell> cells() {
        return incoming.stream().map(Incoming::cell).toList();
    }

    /** Gives each write's cell the shadow of its word, once every node has a shadow. */
    List<Effect> updates() {
        List<Effect> updates = new ArrayList<>();
        for (var each : incoming) {
            Shadow word = shadows.of(each.limb);
            Node due = graph.and(each.write.clock(), each.write.enable());
            updates.addAll(each.cell.set(
                    new Shadow(graph.mux(due, word.mask(), graph.constant(0)), word.source()), List.of()));
        }
        return updates;
    }

    /** What keeps the shadow of a memory in step with a write. */
    List<Effect> stores(Memory.Write write, Node address) {
        List<Effect> stores = new ArrayList<>();
        for (var each : byWrite.getOrDefault(write, List.of())) {
            Shadow word = each.cell.read();
            stores.add(Effect.store(each.table.masks, address, word.mask()));
            stores.add(Effect.store(each.table.sources, address, word.source()).when(graph.nonzero(word.mask())));
        }
        return stores;
    }
}
