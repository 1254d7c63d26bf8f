package dev.weft.models.j2k;

import dev.weft.models.j2k.internal.Filter;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samples that one level transforms, as places in a picture that is stored row by row. */
record Grid(int width, int height, int level) {
    /** A row or a column. */
    record Line(int first, int stride, int length) {
        /** One place past either end is the mirror image of the place inside it. */
        int index(int i) {
            return first + stride * (i < length ? Math.abs(i) : length - 2);
        }
    }

    interface Visitor {
        /** {@code power} is that of the filter's scale, for both directions together. */
        void visit(int index, int power);
    }

    Stream<Line> rows() {
        return IntStream.range(0, count(height)).mapToObj(y -> new Line(y * pitch() * width, pitch(), count(width)));
    }

    Stream<Line> columns() {
        return IntStream.range(0, count(width)).mapToObj(x -> new Line(x * pitch(), pitch() * width, count(height)));
    }

    void forEach(Visitor visitor) {
        for (int y = 0; y < count(height); y++) {
            for (int x = 0; x < count(width); x++) {
                visitor.visit(
                        (y * width + x) * pitch(),
                        Filter.scalePower(x, count(width)) + Filter.scalePower(y, count(height)));
            }
        }
    }

    private int pitch() {
        return 1 << (level - 1);
    }

    private int count(int size) {
        return (size - 1) / pitch() + 1;
    }
}
