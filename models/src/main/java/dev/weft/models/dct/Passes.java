package dev.weft.models.dct;

import static dev.weft.models.dct.IdealDct.cos;

import dev.weft.models.dct.internal.Fixed;
import java.util.function.LongUnaryOperator;

/** One 8-point pass of each architecture on integers. Outputs have the binary point of the inputs, unless a pass says otherwise. */
final class Passes {
    private final int bits;
    private final long m1, m2, m3, m4;
    private final long p1, u1, p2, u2, p3, u3, r2;
    private final long t1, w1, t2, w2, t3, w3;
    private final long[][] weights = new long[8][4];

    Passes(int constantBits) {
        bits = constantBits;
        m1 = constant(cos(4));
        m2 = constant(cos(6));
        m3 = constant(cos(2) - cos(6));
        m4 = constant(cos(2) + cos(6));
        p1 = constant(tan(0.5));
        u1 = constant(cos(7));
        p2 = constant(tan(1));
        u2 = constant(cos(6));
        p3 = constant(tan(1.5));
        u3 = constant(cos(5));
        r2 = constant(Math.sqrt(2));
        t1 = constant(tan(1));
        w1 = constant(cos(6) / 2);
        t2 = constant(tan(2));
        w2 = constant(cos(4) / 2);
        t3 = constant(tan(3));
        w3 = constant(cos(2) / 2);
        for (int k = 0; k < 8; k++) {
            for (int n = 0; n < 4; n++) {
                weights[k][n] = constant(IdealDct.basis(k, n));
            }
        }
    }

    static void requireVectorOrBlock(int length) {
        if (length != 8 && length != 64) {
            throw new IllegalArgumentException(
                    "a transform takes 8 or 64 values, and not " + length + "; give one vector or block at a time");
        }
    }

    long[] aan(long[] a) {
        return aan(a, x -> times(m1, x), x -> times(m2, x), x -> times(m3, x), x -> times(m4, x));
    }

    /** Each product is four shifts, each truncated by itself. */
    static long[] santos(long[] a) {
        return aan(
                a,
                x -> (x >> 1) + (x >> 3) + (x >> 4) + (x >> 6),
                x -> (x >> 2) + (x >> 3) + (x >> 7) + (x >> 9),
                x -> (x >> 1) + (x >> 5) + (x >> 7) + (x >> 9),
                x -> x + (x >> 2) + (x >> 5) + (x >> 6));
    }

    private static long[] aan(
            long[] a, LongUnaryOperator m1, LongUnaryOperator m2, LongUnaryOperator m3, LongUnaryOperator m4) {
        long b0 = a[0] + a[7], b1 = a[1] + a[6], b2 = a[3] - a[4], b3 = a[1] - a[6];
        long b4 = a[2] + a[5], b5 = a[3] + a[4], b6 = a[2] - a[5], b7 = a[0] - a[7];
        long c0 = b0 + b5, c1 = b1 - b4, c2 = b2 + b6, c3 = b1 + b4, c4 = b0 - b5, c5 = b3 + b7, c6 = b3 + b6;
        long e2 = m3.applyAsLong(c2), e3 = m1.applyAsLong(c6), e4 = m4.applyAsLong(c5);
        long e6 = m1.applyAsLong(c1 + c4), e7 = m2.applyAsLong(c2 - c5);
        long f4 = b7 + e3, f5 = b7 - e3, f6 = e2 + e7, f7 = e4 + e7;
        return new long[] {c0 + c3, f4 + f7, c4 + e6, f5 - f6, c0 - c3, f5 + f6, c4 - e6, f4 - f7};
    }

    long[] inverseAan(long[] z) {
        long p0 = z[1] + z[7], pm = z[1] - z[7], pp = z[5] + z[3], pn = z[5] - z[3];
        long q2 = p0 + pp;
        long r0 = times(m1, z[2] - z[6]), r1 = times(m1, p0 - pp), shared = times(m2, pm + pn);
        long sum = z[0] + z[4], difference = z[0] - z[4], even = z[2] + z[6] + r0;
        long low = times(m3, pn) + shared, high = times(m4, pm) - shared;
        long[] u = {sum + even, difference + r0, difference - r0, sum - even};
        long[] v = {high + q2, high + r1, low + r1, low};
        return butterflies(u, v);
    }

    /** Exact: the outputs have {@code constantBits} more fraction bits than the inputs. */
    long[] matrix(long[] x) {
        long[] y = new long[8];
        for (int k = 0; k < 8; k++) {
            for (int n = 0; n < 4; n++) {
                y[k] += weights[k][n] * (k % 2 == 0 ? x[n] + x[7 - n] : x[n] - x[7 - n]);
            }
        }
        return y;
    }

    long[] inverseMatrix(long[] y) {
        long[] even = new long[4];
        long[] odd = new long[4];
        for (int n = 0; n < 4; n++) {
            for (int k = 0; k < 8; k += 2) {
                even[n] += weights[k][n] * y[k];
                odd[n] += weights[k + 1][n] * y[k + 1];
            }
        }
        return butterflies(Fixed.map(even, sum -> Fixed.up(sum, bits)), Fixed.map(odd, sum -> Fixed.up(sum, bits)));
    }

    long[] lifting3(long[] x, boolean evenGains) {
        long s0 = x[0] + x[7], s1 = x[1] + x[6], s2 = x[2] + x[5], s3 = x[3] + x[4];
        long d0 = x[0] - x[7], d1 = x[1] - x[6], d2 = x[2] - x[5], d3 = x[3] - x[4];
        long e0 = s0 + s3, e1 = s1 + s2, e2 = s1 - s2, e3 = s0 - s3;
        long g3 = d3 + times(p3, d0), g2 = d2 + times(p1, d1), g = e3 + times(p2, e2);
        long h0 = d0 - times(u3, g3), h1 = d1 - times(u1, g2), y6 = times(u2, g) - e2;
        long h3 = g3 + times(p3, h0), h2 = g2 + times(p1, h1), y2 = g - times(p2, y6);
        long k0 = h0 + h2, k1 = h3 + h1;
        long[] y = {e0 + e1, k0 + k1, y2, h0 - h2, e0 - e1, h3 - h1, y6, k0 - k1};
        if (evenGains) {
            for (int k : new int[] {2, 3, 5, 6}) {
                y[k] = times(r2, y[k]);
            }
        }
        return y;
    }

    long[] lifting2(long[] x) {
        long s0 = x[0] + x[7], s1 = x[1] + x[6], s2 = x[2] + x[5], s3 = x[3] + x[4];
        long d0 = x[0] - x[7], d1 = x[1] - x[6], d2 = x[2] - x[5], d3 = x[3] - x[4];
        long e0 = s0 + s3, e1 = s1 + s2, e2 = s1 - s2, e3 = s0 - s3;
        long p = times(m1, d0 + d3), q = times(m1, d0 - d3);
        long h0 = p + d1, h2 = p - d1, h3 = q + d2, h1 = q - d2;
        long y2 = e3 + times(t2, e2), y1 = h0 + times(t3, h3), y3 = h1 + times(t1, h2);
        return new long[] {e0 + e1, y1, y2, y3, e0 - e1, h2 - times(w1, y3), times(w2, y2) - e2, h3 - times(w3, y1)};
    }

    private static long[] butterflies(long[] even, long[] odd) {
        long[] x = new long[8];
        for (int n = 0; n < 4; n++) {
            x[n] = even[n] + odd[n];
            x[7 - n] = even[n] - odd[n];
        }
        return x;
    }

    private long times(long constant, long value) {
        return Fixed.up(constant * value, bits);
    }

    private long constant(double value) {
        return Fixed.quantize(value, bits);
    }

    private static double tan(double sixteenths) {
        return StrictMath.tan(sixteenths * Math.PI / 16);
    }
}
