package dev.weft.models.encoder.internal;

import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.jpeg.Frame;
import dev.weft.models.jpeg.Marker;
import dev.weft.models.jpeg.Segment;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The bytes of a file from its start marker to the end of its scan header. */
public final class JfifHeader {
    /** Version 1.01, square pixels and no thumbnail. */
    private static final byte[] JFIF = {'J', 'F', 'I', 'F', 0, 1, 1, 0, 0, 1, 0, 1, 0, 0};

    /** From a segment's marker to a DQT's first step, and to a frame header's height. */
    private static final int FIRST_FIELD = 5;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Integer> stepOffsets = new ArrayList<>();
    private final List<String> contents = new ArrayList<>(List.of("SOI 0"));
    private final int sizeOffset;

    public JfifHeader(EncoderFormat format, int width, int height) {
        bytes.write(0xFF);
        bytes.write(Marker.SOI);
        add("APP0", Segment.of(Marker.APP0, JFIF));
        for (int slot = 0; slot < format.quant().size(); slot++) {
            stepOffsets.add(bytes.size() + FIRST_FIELD);
            add("DQT", format.quant().of(slot).toSegment(slot));
        }
        sizeOffset = bytes.size() + FIRST_FIELD;
        add("SOF0", frame(format, width, height).toSegment());
        for (int slot = 0; slot < format.huffman().size(); slot++) {
            format.huffman().get(slot).toSegments(slot).forEach(table -> add("DHT", table));
        }
        if (format.restart() > 0) {
            add("DRI", Segment.of(Marker.DRI, new byte[] {(byte) (format.restart() >> 8), (byte) format.restart()}));
        }
        add("SOS", scan(format));
    }

    public byte[] bytes() {
        return bytes.toByteArray();
    }

    /** Where the 64 steps of a quantisation table begin. They are in zigzag order. */
    public int stepOffset(int slot) {
        return stepOffsets.get(slot);
    }

    /** Where the height and then the width stand, in two bytes each. */
    public int sizeOffset() {
        return sizeOffset;
    }

    /** Where each segment begins, for a person to read. */
    public String contents() {
        return String.join(", ", contents);
    }

    private void add(String name, Segment segment) {
        contents.add(name + " " + bytes.size());
        bytes.writeBytes(segment.encode());
    }

    private static Frame frame(EncoderFormat format, int width, int height) {
        Sampling sampling = format.sampling();
        List<Frame.Component> components = new ArrayList<>();
        components.add(new Frame.Component(1, sampling.across(), sampling.down(), 0));
        for (int chroma = 1; chroma < sampling.components(); chroma++) {
            components.add(new Frame.Component(chroma + 1, 1, 1, format.quant().slot(chroma)));
        }
        return new Frame(Marker.SOF0, 8, width, height, components);
    }

    private static Segment scan(EncoderFormat format) {
        int count = format.sampling().components();
        var payload = ByteBuffer.allocate(4 + 2 * count).put((byte) count);
        for (int component = 0; component < count; component++) {
            int slot = Math.min(component, format.huffman().size() - 1);
            payload.put((byte) (component + 1)).put((byte) (0x11 * slot));
        }
        return Segment.of(Marker.SOS, payload.put(new byte[] {0, 63, 0}).array());
    }
}
