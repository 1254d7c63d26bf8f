package dev.weft.models.jpeg;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** A frame header (T.81, B.2.2). The marker tells the coding process. */
public record Frame(int marker, int precision, int width, int height, List<Component> components) {
    /** A component with its sampling factors and the slot of its quantisation table. */
    public record Component(int id, int horizontal, int vertical, int quantSlot) {}

    public Frame {
        components = List.copyOf(components);
    }

    static Frame parse(Segment segment) {
        List<Component> components = IntStream.range(0, segment.u8(5))
                .map(i -> 6 + 3 * i)
                .mapToObj(at -> new Component(
                        segment.u8(at), segment.u8(at + 1) >> 4, segment.u8(at + 1) & 15, segment.u8(at + 2)))
                .toList();
        if (components.isEmpty()) {
            throw segment.fault("the frame has no components");
        }
        return new Frame(segment.marker(), segment.u8(0), segment.u16(3), segment.u16(1), components);
    }

    public Segment toSegment() {
        var payload = ByteBuffer.allocate(6 + 3 * components.size());
        payload.put((byte) precision).putShort((short) height).putShort((short) width);
        payload.put((byte) components.size());
        for (Component component : components) {
            payload.put((byte) component.id);
            payload.put((byte) ((component.horizontal << 4) | component.vertical));
            payload.put((byte) component.quantSlot);
        }
        return Segment.of(marker, payload.array());
    }
}
