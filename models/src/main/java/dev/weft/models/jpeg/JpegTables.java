package dev.weft.models.jpeg;

import dev.weft.models.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables that a file has in force when a component's first scan starts. Only the tables asked for are checked, so
 * a fault in another does no harm.
 */
public final class JpegTables {
    private JpegTables() {}

    /** The segments that a file without Huffman tables implies, as Motion JPEG frames do. */
    public static List<Segment> impliedHuffmanSegments() {
        return Stream.of(HuffmanPair.LUMINANCE.toSegments(0), HuffmanPair.CHROMINANCE.toSegments(1))
                .flatMap(List::stream)
                .toList();
    }

    public static QuantTable quant(JpegFile file, Frame.Component component) {
        Map<Integer, Supplier<QuantTable>> slots = new HashMap<>();
        Segment scan = firstScan(file, component);
        for (Segment segment : before(scan, file, Marker.DQT).toList()) {
            for (int at = 0; at < segment.length(); ) {
                int bytes = segment.u8(at) < 0x10 ? 1 : 2;
                int start = at + 1;
                int[] steps = IntStream.range(0, 64)
                        .map(i -> bytes == 1 ? segment.u8(start + i) : segment.u16(start + 2 * i))
                        .toArray();
                slots.put(segment.u8(at) & 15, placed(segment, () -> QuantTable.of(Zigzag.unscan(steps))));
                at = start + 64 * bytes;
            }
        }
        return take(slots, component.quantSlot(), scan, "quantisation");
    }

    public static HuffmanPair huffman(JpegFile file, Frame.Component component) {
        if (file.frame().marker() != Marker.SOF0 && file.frame().marker() != Marker.SOF1) {
            throw new BadInputException("this JPEG is progressive, lossless or arithmetic-coded, so it has no Huffman"
                    + " tables for baseline symbols; take them from a baseline file");
        }
        Map<Integer, Supplier<HuffmanTable>> slots = new HashMap<>();
        Segment scan = firstScan(file, component);
        for (Segment segment : Stream.concat(impliedHuffmanSegments().stream(), before(scan, file, Marker.DHT))
                .toList()) {
            for (int at = 0; at < segment.length(); ) {
                int[] counts = bytes(segment, at + 1, HuffmanTable.MAX_LENGTH);
                int start = at + 1 + counts.length;
                int[] symbols = bytes(segment, start, Arrays.stream(counts).sum());
                slots.put(segment.u8(at), placed(segment, () -> HuffmanTable.of(counts, symbols)));
                at = start + symbols.length;
            }
        }
        int selectors = scan.u8(entry(scan, component) + 1);
        return new HuffmanPair(
                take(slots, selectors >> 4, scan, "DC Huffman"),
                take(slots, 0x10 | (selectors & 15), scan, "AC Huffman"));
    }

    private static Segment firstScan(JpegFile file, Frame.Component component) {
        return file.segments(Marker.SOS).stream()
                .filter(scan -> entry(scan, component) > 0)
                .findFirst()
                .orElseThrow(() -> new BadInputException("no scan holds component " + component.id()));
    }

    /** Where a scan header names the component, or 0 if it does not. */
    private static int entry(Segment scan, Frame.Component component) {
        return IntStream.range(0, scan.u8(0))
                .map(i -> 1 + 2 * i)
                .filter(at -> scan.u8(at) == component.id())
                .findFirst()
                .orElse(0);
    }

    private static Stream<Segment> before(Segment scan, JpegFile file, int marker) {
        return file.segments(marker).stream().filter(segment -> segment.offset() < scan.offset());
    }

    private static int[] bytes(Segment segment, int start, int count) {
        return IntStream.range(start, start + count).map(segment::u8).toArray();
    }

    private static <T> Supplier<T> placed(Segment segment, Supplier<T> table) {
        return () -> {
            try {
                return table.get();
            } catch (BadInputException e) {
                throw segment.fault(String.valueOf(e.getMessage()));
            }
        };
    }

    private static <T> T take(Map<Integer, Supplier<T>> slots, int slot, Segment scan, String kind) {
        Supplier<T> table = slots.get(slot);
        if (table == null) {
            throw scan.fault("the scan needs " + kind + " table " + (slot & 15) + ", which the file does not define");
        }
        return table.get();
    }
}
