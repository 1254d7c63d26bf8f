package dev.weft.generators.decoder.internal.header;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;
import dev.weft.dsl.Vec;
import dev.weft.generators.decoder.internal.Segment;

/** Tells RGB-coded files from YCbCr as libjpeg does: by JFIF, failing that by Adobe's segment, and failing that by name. */
final class ColourSpace extends Component {
    private static final String JFIF = "JFIF\0";
    private static final String ADOBE = "Adobe";
    private static final int LAST_OF_JFIF = 13;
    private static final int ADOBE_TRANSFORM = 11;

    /** An APP0 or APP14 segment. */
    final Segment segment = input(Segment.TYPE);

    final Bool isApp14 = input(Bool.TYPE);
    final Vec<Bits> names = input(Type.vec(Type.bits(8), 3));
    final Bool isRgb = output(Bool.TYPE);

    ColourSpace() {
        describe("Three components are YCbCr in a JFIF file. Otherwise Adobe's segment tells, and without that the"
                + " names R, G and B mean RGB.");
        var signature = register(Bool.TYPE).commented("the segment starts as it should");
        var jfif = register(false);
        var adobe = register(false);
        var untransformed = register(Bool.TYPE).commented("Adobe's segment says RGB");
        var signatures = Rom.of(16, i -> i % 8 < JFIF.length() ? (i < 8 ? JFIF : ADOBE).charAt(i % 8) : 0xFF);
        var due = signatures.bitsAt(
                Bits.concat(isApp14, segment.index().modulo(8)).toUnsigned());
        due.commented("the next letter of \"JFIF\" or \"Adobe\"");

        when(segment.valid(), () -> {
            var matches = segment.data().is(due);
            when(
                    segment.index().below(JFIF.length()),
                    () -> signature.assign(
                            matches.and(signature.or(segment.index().is(0)))));
            when(signature.and(isApp14.not()).and(segment.index().is(LAST_OF_JFIF)), () -> jfif.assign(true));
            when(signature.and(isApp14).and(segment.index().is(ADOBE_TRANSFORM)), () -> {
                adobe.assign(true);
                untransformed.assign(segment.data().is(0));
            });
        });
        var namedRgb =
                names.get(0).is('R').and(names.get(1).is('G')).and(names.get(2).is('B'));
        var declaredRgb = adobe.mux(untransformed, namedRgb);
        isRgb.assign(jfif.not().and(declaredRgb));
    }
}
