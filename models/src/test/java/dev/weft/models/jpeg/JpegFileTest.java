package dev.weft.models.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class JpegFileTest {
    @Test
    void cutsAFileIntoSegments() {
        JpegFile file = parse(
                "ffd8",
                "ffe1 0006 ffd8ffd9", // a thumbnail's markers inside a payload
                "1234 ffff", // stray and fill bytes
                "ffc0 000b 08 0000 0020 01 072103",
                "ffda 0008 01 0700 003f00 aaff00bbffd0cc",
                "ffdc 0004 0010", // the height, given late
                "ffd9 ffc4");

        assertThat(file.segments())
                .extracting(Segment::marker)
                .containsExactly(Marker.APP1, Marker.SOF0, Marker.SOS, Marker.DNL);
        assertThat(file.frame()).isEqualTo(new Frame(Marker.SOF0, 8, 32, 16, List.of(new Frame.Component(7, 2, 1, 3))));
        assertThat(file.segments(Marker.SOS).get(0).scanData()).asHexString().isEqualTo("AAFF00BBFFD0CC");
    }

    @Test
    void saysWhereAFileIsWrong() {
        assertThatThrownBy(() -> parse("ffd8 ffdb 0001 ffd9")).hasMessageContaining("the marker at byte 2");
        assertThatThrownBy(() -> parse("ffd8 ffdb 0043 00")).hasMessageContaining("ends at byte 7");
        assertThatThrownBy(() -> parse("ffd8 ffc0 0003 08 ffd9").frame())
                .hasMessage("segment FFC0 at byte 2: it is too short for what it declares");
    }

    private static JpegFile parse(String... hex) {
        return JpegFile.parse(HexFormat.of().parseHex(String.join("", hex).replace(" ", "")));
    }
}
