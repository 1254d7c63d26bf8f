package dev.weft.generators.decoder.internal.header;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Type;
import dev.weft.generators.decoder.internal.Errors;
import dev.weft.models.decoder.DecodeError;
import dev.weft.models.jpeg.Marker;
import java.util.Arrays;

/** What the byte after an FF means between segments. */
final class MarkerCodes extends Component {
    private static final int TEM = 0x01;
    private static final int SOF3 = 0xC3;
    private static final int SOF11 = 0xCB;
    private static final int DAC = 0xCC;
    private static final int DHP = 0xDE;
    private static final int EXP = 0xDF;
    private static final int SOF55 = 0xF7;
    private static final int LSE = 0xF8;
    private static final int COM = 0xFE;

    final Bits code = input(Type.bits(8));
    final Bool stray = output(Bool.TYPE).commented("means nothing here, and has no segment");
    final Bool endsFile = output(Bool.TYPE);
    final EnumSignal<SegmentKind> kind = output(Type.enumeration(SegmentKind.class));
    final EnumSignal<DecodeError> refusal = output(Errors.TYPE).commented("why a file with this marker is refused");

    MarkerCodes() {
        describe("Sorts the marker codes of T.81, table B.1, and those of JPEG-LS.");
        var isRestart = code.slice(7, 3).is(Marker.RST0 / 8);
        var isStray = anyOf(0, TEM).or(isRestart);
        var isEoi = anyOf(Marker.EOI);
        var isApp = code.slice(7, 4).is(Marker.APP0 / 16);
        var isHarmless = anyOf(0xFF, DAC, Marker.DNL, COM);
        var isDifferential = code.slice(7, 4)
                .is(Marker.SOF0 / 16)
                .and(code.bit(2))
                .and(code.slice(1, 0).is(0).not());
        stray.assign(isStray);
        endsFile.assign(isEoi);

        var read = wire(kind.type());
        when(anyOf(Marker.SOF0, Marker.SOF1), () -> read.assign(SegmentKind.SOF))
                .elseWhen(anyOf(Marker.SOS), () -> read.assign(SegmentKind.SOS))
                .elseWhen(anyOf(Marker.DHT), () -> read.assign(SegmentKind.DHT))
                .elseWhen(anyOf(Marker.DQT), () -> read.assign(SegmentKind.DQT))
                .elseWhen(anyOf(Marker.DRI), () -> read.assign(SegmentKind.DRI))
                .elseWhen(anyOf(Marker.APP0), () -> read.assign(SegmentKind.APP0))
                .elseWhen(anyOf(Marker.APP14), () -> read.assign(SegmentKind.APP14))
                .otherwise(() -> read.assign(SegmentKind.PASSED_OVER));
        kind.assign(read);

        var isTaken = read.isNot(SegmentKind.PASSED_OVER)
                .or(isStray)
                .or(isEoi)
                .or(isApp)
                .or(isHarmless);
        when(isTaken, () -> refusal.assign(DecodeError.NONE))
                .elseWhen(anyOf(Marker.SOF2), () -> refusal.assign(DecodeError.PROGRESSIVE))
                .elseWhen(anyOf(Marker.SOF9, Marker.SOF10), () -> refusal.assign(DecodeError.ARITHMETIC))
                .elseWhen(anyOf(SOF3, SOF11, SOF55, LSE), () -> refusal.assign(DecodeError.LOSSLESS))
                .elseWhen(isDifferential.or(anyOf(DHP, EXP)), () -> refusal.assign(DecodeError.HIERARCHICAL))
                .otherwise(() -> refusal.assign(DecodeError.BAD_HEADER));
    }

    private Bool anyOf(int... codes) {
        return Arrays.stream(codes).mapToObj(code::is).reduce(Bool::or).orElseThrow();
    }
}
