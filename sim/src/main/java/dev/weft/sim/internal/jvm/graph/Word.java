package dev.weft.sim.internal.jvm.graph;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An integer of any width, as runs of bits from nodes. Slicing and concatenating only rearrange the runs, so a field
 * that is packed into a wide port and taken out again costs nothing.
 */
public final class Word {
    /** Bits of a node whose sign extends without end. */
    private record Run(Node node, int low, int width) {}

    private final Graph graph;
    private final List<Run> runs = new ArrayList<>();
    /** Where each run starts, and last the width. */
    private final int[] starts;

    private final boolean signed;

    private Word(Graph graph, List<Run> lowFirst, boolean signed) {
        this.graph = graph;
        lowFirst.forEach(this::append);
        starts = new int[runs.size() + 1];
        for (int i = 0; i < runs.size(); i++) {
            starts[i + 1] = starts[i] + runs.get(i).width;
        }
        this.signed = signed;
    }

    private void append(Run run) {
        int last = runs.size() - 1;
        Run before = last < 0 ? null : runs.get(last);
        if (before != null && before.node.equals(run.node) && before.low + before.width == run.low) {
            runs.set(last, new Run(run.node, before.low, before.width + run.width));
        } else if (run.width > 0) {
            runs.add(run);
        }
    }

    /** The low bits of a node. */
    public static Word of(Graph graph, Node node, int width, boolean signed) {
        return new Word(graph, List.of(new Run(node, 0, width)), signed);
    }

    /** From the low {@code size} bits of each limb, the lowest first. */
    public static Word ofLimbs(Graph graph, int width, boolean signed, int size, IntFunction<Node> limb) {
        List<Run> runs = new ArrayList<>();
        for (int low = 0; low < width; low += size) {
            runs.add(new Run(limb.apply(low / size), 0, Math.min(size, width - low)));
        }
        return new Word(graph, runs, signed);
    }

    public static Word constant(Graph graph, BigInteger value, int width, boolean signed) {
        return ofLimbs(graph, width, signed, Long.SIZE, i -> graph.constant(limb(value, i)));
    }

    public static Word concat(Graph graph, List<Word> lowFirst, boolean signed) {
        return new Word(
                graph, lowFirst.stream().flatMap(part -> part.runs.stream()).toList(), signed);
    }

    /** One of the longs in which a value is stored. */
    public static long limb(BigInteger value, int index) {
        return value.shiftRight(index * Long.SIZE).longValue();
    }

    /** What each of the longs that store a word can hold. */
    public static List<Range> limbRanges(int width, boolean signed) {
        List<Range> ranges = new ArrayList<>();
        for (int low = 0; low < width; low += Long.SIZE) {
            ranges.add(Range.ofBits(width - low, signed));
        }
        return ranges;
    }

    public int width() {
        return starts[runs.size()];
    }

    public boolean signed() {
        return signed;
    }

    /** The value, if it has fewer than 64 bits. */
    public Node value() {
        return field(0, Math.min(width(), Long.SIZE), signed);
    }

    /** The longs that store the value, within {@link #limbRanges}. */
    public List<Node> limbs() {
        List<Node> limbs = new ArrayList<>();
        for (int low = 0; low < width(); low += Long.SIZE) {
            limbs.add(field(low, Math.min(Long.SIZE, width() - low), signed));
        }
        return limbs;
    }

    /** The value whose {@link #limbs} lie in an array. */
    public BigInteger valueFrom(long[] slots, int first) {
        var bytes = ByteBuffer.allocate(Long.BYTES * ((width() + Long.SIZE - 1) / Long.SIZE));
        for (int i = bytes.capacity() / Long.BYTES - 1; i >= 0; i--) {
            bytes.putLong(slots[first + i]);
        }
        return signed ? new BigInteger(bytes.array()) : new BigInteger(1, bytes.array());
    }

    /** Some bits, with zeros below bit 0 and copies of the sign above the top. */
    public Word slice(int low, int width, boolean asSigned) {
        List<Run> parts = new ArrayList<>();
        int end = low + width;
        int at = Math.max(low, Math.min(0, end));
        parts.add(new Run(graph.constant(0), 0, at - low));
        int found = Arrays.binarySearch(starts, at);
        for (int i = found >= 0 ? found : -found - 2; at < end && i < runs.size(); i++) {
            Run run = runs.get(i);
            if (end > width() && i == runs.size() - 1 && (signed || run.width < Long.SIZE)) {
                break;
            }
            int taken = Math.min(end, starts[i + 1]) - at;
            parts.add(new Run(run.node, run.low + at - starts[i], taken));
            at += taken;
        }
        if (at < end) {
            parts.add(extension(at, end - at));
        }
        return new Word(graph, parts, asSigned);
    }

    /** The top run as a number extends itself, which keeps a widened value in one run. */
    private Run extension(int at, int width) {
        int last = runs.size() - 1;
        if (last < 0 || (!signed && runs.get(last).width >= Long.SIZE)) {
            return new Run(graph.constant(0), 0, width);
        }
        Run top = runs.get(last);
        return new Run(graph.field(top.node, top.low, top.width, signed), at - starts[last], width);
    }

    /** Up to 64 bits of {@link #slice} as a number. */
    public Node field(int low, int width, boolean asSigned) {
        Word part = low == 0 && width == width() ? this : slice(low, width, asSigned);
        Node result = graph.constant(0);
        for (int i = 0; i < part.runs.size(); i++) {
            Run run = part.runs.get(i);
            Node bits = graph.field(run.node, run.low, run.width, asSigned && i == part.runs.size() - 1);
            // XOR and not OR, since which of its bits are undefined does not depend on their values.
            result = graph.xor(graph.shiftLeft(bits, part.starts[i]), result);
        }
        return result;
    }
}
