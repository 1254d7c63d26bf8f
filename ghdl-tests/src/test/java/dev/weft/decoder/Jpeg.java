package dev.weft.decoder;

import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.jpeg.JpegFile;
import dev.weft.models.jpeg.Marker;
import dev.weft.models.jpeg.Segment;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.TestCard;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A JPEG file as a list of segments, to be rearranged and spoiled. */
record Jpeg(List<Segment> segments) {
    private static final Picture CARD = TestCard.draw(160, 120);

    /** A busy part of the test card. */
    static Picture picture(int width, int height) {
        return CARD.crop(Math.min(37, 160 - width), Math.min(41, 120 - height), width, height);
    }

    static Jpeg of(byte[] file) {
        return new Jpeg(JpegFile.parse(file).segments());
    }

    /** From our own encoder. */
    static Jpeg ours(Sampling sampling, int restart) {
        return of(new JpegEncoderModel(EncoderFormat.of(sampling, 80).withRestart(restart)).encode(picture(19, 17)));
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    List<Segment> all(int marker) {
        return segments.stream().filter(each -> each.marker() == marker).toList();
    }

    /** The payloads of all such segments, end to end. */
    byte[] payloads(int marker) {
        return join(all(marker).stream().map(Segment::payload).toArray(byte[][]::new));
    }

    Jpeg without(int marker) {
        return new Jpeg(
                segments.stream().filter(each -> each.marker() != marker).toList());
    }

    Jpeg first(int marker, byte[] payload) {
        return insert(0, Segment.of(marker, payload));
    }

    Jpeg beforeScan(int marker, byte[] payload) {
        return insert(segments.indexOf(all(Marker.SOS).get(0)), Segment.of(marker, payload));
    }

    Jpeg last(int marker, byte[] payload) {
        return insert(segments.size(), Segment.of(marker, payload));
    }

    /** Sets bytes of the first such segment, given in pairs of index and value. Its payload starts at 0 and its marker's code is at -3. */
    Jpeg patched(int marker, int... changes) {
        byte[] file = bytes();
        int payload = JpegFile.parse(file).segments(marker).get(0).offset() + 4;
        for (int i = 0; i < changes.length; i += 2) {
            file[payload + changes[i]] = (byte) changes[i + 1];
        }
        return of(file);
    }

    byte[] bytes() {
        return bytesWithGaps("");
    }

    /** With these bytes before each segment. */
    byte[] bytesWithGaps(String gap) {
        return join(
                hex("FF D8"),
                join(segments.stream()
                        .map(each -> join(hex(gap), each.encode()))
                        .toArray(byte[][]::new)),
                hex("FF D9"));
    }

    private Jpeg insert(int place, Segment segment) {
        List<Segment> more = new ArrayList<>(segments);
        more.add(place, segment);
        return new Jpeg(more);
    }
}
