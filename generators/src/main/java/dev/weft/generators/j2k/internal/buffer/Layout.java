package dev.weft.generators.j2k.internal.buffer;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.NumType;
import dev.weft.dsl.Rom;
import dev.weft.dsl.Type;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.Coefficient;
import dev.weft.generators.j2k.internal.Ranges;
import dev.weft.models.BadInputException;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.Subband;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The sizes of a buffer, and where its words lie.
 *
 * <p>On the chip each level has a RAM of its own width, filled column by column so that a narrow subband wastes none of
 * it. In external memory each block has a page, so that its reads go to consecutive addresses.
 */
public record Layout(Quantization quantization, BufferOptions options) {
    /** The bands that a subband has room for. */
    static final int SLOTS = 2;

    static final int WORD_BYTES = 4;

    /** The deepest RAM that the language builds. */
    private static final int MOST_WORDS = 1 << 24;

    public Layout {
        int bits = Ranges.index(quantization).width();
        if (options.storage() == BufferOptions.Memory.EXTERNAL && bits > 8 * WORD_BYTES) {
            throw new BadInputException("these steps give indices of " + bits + " bits, but external memory holds 32;"
                    + " use smaller exponents, or storage=on-chip");
        }
    }

    List<Subband> subbands() {
        return quantization.dwt().subbands();
    }

    List<Subband> subbands(int level) {
        return subbands().stream().filter(subband -> subband.level() == level).toList();
    }

    /** A table with a word for each subband. */
    Rom table(ToLongFunction<Subband> word) {
        return Rom.of(subbands().stream().mapToLong(word).toArray());
    }

    int levels() {
        return quantization.dwt().levels();
    }

    int components() {
        return quantization.dwt().components();
    }

    int blockSize() {
        return options.blockSize();
    }

    /** The bits of a place within a block's side. */
    int sideBits() {
        return Integer.numberOfTrailingZeros(blockSize());
    }

    public Type<Coefficient> coefficient() {
        return Coefficient.type(index(), components(), options.maxWidth());
    }

    NumType index() {
        return Ranges.index(quantization);
    }

    /** What a level's RAM holds. */
    NumType index(int level) {
        return Ranges.holding(
                subbands(level).stream().mapToLong(quantization::peak).max().orElseThrow());
    }

    NumType subband() {
        return range(0, subbands().size() - 1L);
    }

    NumType component() {
        return range(0, components() - 1L);
    }

    /** A column of a subband. */
    NumType x() {
        return range(0, (options.maxWidth() - 1) / 2);
    }

    /** The columns that a subband has on the chip. */
    int columns(Subband subband) {
        return components() * subband.width(options.maxWidth());
    }

    /** The first of them in its level's RAM. */
    int firstColumn(Subband subband) {
        return before(subband, subbands(subband.level()), this::columns);
    }

    int words(int level) {
        return subbands(level).stream().mapToInt(this::columns).sum() * SLOTS * blockSize();
    }

    /** Refuses a RAM that is far past every device, before anything is built. */
    public static void requireRam(long words, String what, String remedy) {
        if (words > MOST_WORDS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s would need %,d words, past the limit of %,d for one RAM; %s",
                    what,
                    words,
                    MOST_WORDS,
                    remedy));
        }
    }

    public long onChipBits() {
        return IntStream.rangeClosed(1, levels())
                .mapToLong(level -> (long) words(level) * index(level).width())
                .sum();
    }

    /** The pages that a subband has in external memory. */
    int pages(Subband subband) {
        return SLOTS * components() * ((subband.width(options.maxWidth()) + blockSize() - 1) / blockSize());
    }

    int firstPage(Subband subband) {
        return before(subband, subbands(), this::pages);
    }

    int pages() {
        return subbands().stream().mapToInt(this::pages).sum();
    }

    public long externalBytes() {
        return (long) pages() * blockSize() * blockSize() * WORD_BYTES;
    }

    private static int before(Subband subband, List<Subband> all, ToIntFunction<Subband> size) {
        return all.subList(0, all.indexOf(subband)).stream().mapToInt(size).sum();
    }
}
