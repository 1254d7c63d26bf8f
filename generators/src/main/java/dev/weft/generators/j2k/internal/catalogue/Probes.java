package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.generators.j2k.Coefficient;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.Subband;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The coefficients that prove a quantiser: for 8-bit samples all, and for deeper ones those beside every step's edge. */
record Probes(Quantization quantization, int maxWidth) {
    private static final int PIECE = 1024;

    String title() {
        return quantization.dwt().sampleBits() == 8 ? "every coefficient" : "both sides of every step";
    }

    /** Each magnitude with both signs, as words of a {@link Coefficient} that hold what the mapping makes of it. */
    Words words(Coefficients.Mapping mapping) {
        List<Supplier<long[]>> pieces = new ArrayList<>();
        long count = 0;
        for (var subband : quantization.dwt().subbands()) {
            long magnitudes = subband.width(maxWidth) == 0 ? 0 : magnitudes(subband);
            for (long first = 0; first < magnitudes; first += PIECE) {
                long from = first;
                pieces.add(() -> piece(subband, from, (int) Math.min(PIECE, magnitudes - from), mapping));
            }
            count += 2 * magnitudes;
        }
        return new Words(Words.COEFFICIENT, count, pieces);
    }

    private long[] piece(Subband subband, long from, int magnitudes, Coefficients.Mapping mapping) {
        long[] values = new long[2 * magnitudes * Words.COEFFICIENT];
        for (int i = 0; i < 2 * magnitudes; i++) {
            int magnitude = (int) magnitude(subband, from + i / 2);
            values[i * Words.COEFFICIENT] = mapping.apply(subband, i % 2 == 0 ? magnitude : -magnitude);
            values[i * Words.COEFFICIENT + 2] = subband.row(0);
            values[i * Words.COEFFICIENT + 3] = subband.column(0);
        }
        return values;
    }

    private boolean isExhaustive(Subband subband) {
        return quantization.dwt().sampleBits() == 8 || step(subband) <= 2;
    }

    private long magnitudes(Subband subband) {
        long fullScale = quantization.dwt().fullScale(subband);
        return isExhaustive(subband) ? fullScale + 1 : 2 * (long) (fullScale / step(subband));
    }

    /** A step has 12 significant bits, so its multiples are exact in double precision. */
    private long magnitude(Subband subband, long number) {
        long edge = number / 2 + 1;
        return isExhaustive(subband) ? number : (long) Math.ceil(edge * step(subband)) - number % 2;
    }

    /** In steps of a coefficient's last bit. */
    private double step(Subband subband) {
        return Math.scalb(quantization.stepSize(subband), quantization.dwt().fractionBits());
    }
}
