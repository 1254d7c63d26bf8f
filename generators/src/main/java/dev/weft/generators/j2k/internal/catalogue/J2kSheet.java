package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.generators.Datasheet;
import dev.weft.generators.FrameRate;
import dev.weft.generators.encoder.Rate;
import dev.weft.generators.j2k.BufferOptions;
import dev.weft.generators.j2k.BurstPort;
import dev.weft.generators.j2k.CodeBlockBuffer;
import dev.weft.generators.j2k.internal.stripes.Bursts;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.generators.video.Framing;
import dev.weft.models.j2k.DwtFormat;
import dev.weft.models.j2k.Mode;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.Subband;
import dev.weft.models.j2k.internal.Filter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The words of the datasheets. */
final class J2kSheet {
    private static final String FRAMES = """
            `width` and `height` are read with a frame's first pixel. %sThe next frame is taken once the transform has \
            drained, which needs up to about %s clocks for each sample of a row.""";

    private static final String BY_COUNT = """
            The frame ends by count. One that is wider than `max-width` is taken and dropped, and so is one pixel of a frame \
            of size 0; `error` is then high until the next frame.\s""";

    private static final String PLACES = """
            A coefficient's row and column are those of the picture, where lifting in place leaves it. The lowest bit that is \
            set in either gives its level, and tells HL (set in the column), LH (in the row) or HH (in both). If none of the \
            low %s is set, it is of LL. Subbands may mix in any way, but each comes row by row, with the components of one \
            place together.""";

    private static final String ORDER = """
            A band is one row of a subband's code-blocks. Each subband has room for two, and the input waits while the one that \
            it needs is full. A band's blocks leave from left to right, and at each place one for every component. A block that \
            has begun is always finished. Then, of the subbands with a full band, the first in this list is served: %s.%s So the \
            order of subbands depends on the stalls. Blocks of two frames never mix.""";

    private static final String MEMORY = """
            The buffer uses %s bytes from `memory_base` up, which must not change while a frame is held. Each index is written \
            once and read once, as a 32-bit word, so the buffer takes at most one in two clocks. Up to %s reads are pending. The \
            memory must keep reads and writes in order, and must answer no earlier read after a reset.""";

    private static final String FILE = """
            Each frame gives one codestream, from SOC to EOC: a .j2c file. It has one tile, one layer and the HT cleanup pass \
            alone. Code-blocks are 256 wide and at most %s high, and packets follow the picture in stripes of %s rows.

            A stripe's packets begin once %s further rows have entered, and the input runs at most %s rows ahead of the oldest \
            stripe that is not coded. The memories hold any picture, so a slow output only holds the input back.""";

    private static final String BURSTS = """
            The encoder uses %s bytes from `memory_base` up, which must not change while a frame is held. A word of %s bits has \
            four indices. Each is written once and read once, which is %s bytes for a sample, or a word in every second clock at \
            the full rate. A burst has up to %s words and lies within an aligned %s bytes; only a row's last is shorter.

            The input is not slowed while a whole burst takes under %s clocks of the port on average, and a read's latency is under \
            about %s. Any slower memory only holds the input back. The memory must keep reads and writes in order, and must be \
            reset with the core, which forgets a burst that it has begun and the reads that are pending.""";

    private final Setup setup;
    private final DwtFormat format;
    private final Map<String, String> ports = new LinkedHashMap<>();
    private final Map<String, String> sections = new LinkedHashMap<>();

    J2kSheet(Setup setup) {
        this.setup = setup;
        format = setup.format();
    }

    Datasheet dwt() {
        pixelsIn();
        coefficients("out", coefficient());
        return sheet(transform() + " It keeps lines, and no frame.", 0, "one sample in every clock of a frame");
    }

    Datasheet quantizer(int latency) {
        coefficients(
                "in",
                coefficient()
                        + ". Its magnitude is below 2^(sample-bits + the number of Hs in its subband's name) if lossy");
        coefficients("out", index());
        return sheet(quantizing(), latency, "one coefficient in every clock");
    }

    Datasheet buffer() {
        coefficients("in", index() + ", no larger than a picture can give in its subband at these steps");
        blocksOut();
        return sheet("Sorts quantiser indices by subband, and gives them out as code-blocks.", 0, pace("index"));
    }

    Datasheet frontend() {
        pixelsIn();
        blocksOut();
        String rest = " The indices leave as code-blocks. Tier 1, tier 2 and the file are not part of this hardware.";
        return sheet(transform() + " " + quantizing() + rest, 0, pace("sample"));
    }

    Datasheet encoder(RingLayout layout) {
        pixelsIn();
        ports.put("out_data", "Bytes of the codestream, the first in the high bits");
        ports.put("out_last", "With its last byte");
        int stripe = layout.file().stripeRows();
        sections.put("The file", FILE.formatted(stripe / 2, stripe, layout.lag(), layout.rowsAhead()));
        if (isExternal()) {
            bursts(new Bursts(layout));
        }
        String description = transform() + " " + quantizing("Unless a budget enlarges them, each file has these.")
                + " The HT block coder and the packets follow.";
        var sheet = new Datasheet(description, ports, 0, "up to one sample in every clock", sections);
        return setup.framing().describe(budget().map(rate -> rate.addTo(sheet)).orElse(sheet), "file");
    }

    FrameRate encoderRate(RingLayout layout) {
        return new FrameRate(
                (width, height) -> Math.round(1.01 * (height + drainingRows()) * width * format.components())
                        + budget().map(rate -> rate.clocks(width, height)).orElse(0L),
                layout.maxWidth(),
                "These are estimates, at 1.01 clocks for a sample and then the wavelet's drain. The output must keep up: noise"
                        + " and deep pictures give more than a byte for each sample, and need a wider `output-bytes`.");
    }

    private Optional<BudgetSheet> budget() {
        return Optional.of(new BudgetSheet(setup.quantization(), setup.options().maxWidth()))
                .filter(sheet -> setup.settings().get(J2kParameters.RATE) == Rate.CONTROLLED);
    }

    FrameRate dwtRate() {
        return rate(1, "A frame takes a clock for each sample, and then the transform drains.");
    }

    /** The waits depend on the levels and the blocks. These allowances cover simulated frames of 720 rows. */
    FrameRate frontendRate() {
        double clocks = isExternal() ? 3 : 1.25;
        return rate(
                clocks,
                "These are estimates, at " + clocks
                        + " clocks for a sample, since the input waits while a subband's bands are"
                        + " full. Frames of few rows take longer; `weft sim` counts the clocks of a picture of yours.");
    }

    private FrameRate rate(double clocksPerSample, String conditions) {
        return new FrameRate(
                (width, height) ->
                        Math.round((clocksPerSample * height + drainingRows()) * width * format.components()),
                setup.options().maxWidth(),
                conditions);
    }

    private int drainingRows() {
        return 2 * Filter.of(format.mode()).steps();
    }

    private Datasheet sheet(String description, int latency, String throughput) {
        return setup.framing()
                .describe(new Datasheet(description, ports, latency, throughput, sections), "frame's output");
    }

    private boolean isLossy() {
        return format.mode() == Mode.LOSSY;
    }

    private boolean isExternal() {
        return setup.options().storage() == BufferOptions.Memory.EXTERNAL;
    }

    private String pace(String unit) {
        return "up to one " + unit + " in every " + (isExternal() ? "two clocks" : "clock");
    }

    private String transform() {
        String colour = format.components() == 1
                ? ""
                : isLossy() ? ", irreversible colour transform" : ", reversible colour transform";
        return "JPEG 2000's level shift" + colour + " and " + (isLossy() ? "9/7" : "5/3")
                + " wavelet transform, to level " + format.levels() + ", with symmetric extension.";
    }

    private String quantizing() {
        return quantizing("A file's QCD segment must give these.");
    }

    private String quantizing(String ofSteps) {
        if (!isLossy()) {
            return "Lossless coding has no steps, so the indices are the coefficients themselves.";
        }
        var quantization = setup.quantization();
        var table = new StringBuilder(ofSteps + "\n\n| Subband | Exponent | Mantissa | Step |\n|---|---|---|---|");
        for (var subband : format.subbands()) {
            var step = quantization.step(subband);
            table.append(String.format(
                    Locale.ROOT,
                    "\n| %s | %d | %d | %.5g |",
                    subband,
                    step.exponent(),
                    step.mantissa(),
                    quantization.stepSize(subband)));
        }
        sections.put("Steps", table.toString());
        return "Each coefficient is multiplied by the reciprocal of its subband's step, and rounded "
                + (quantization.rounding() == Quantization.Rule.FLOOR
                        ? "toward zero."
                        : "to nearest, with ties to even.");
    }

    private String coefficient() {
        return "A coefficient in two's complement, with " + format.fractionBits() + " fraction bits";
    }

    private static String index() {
        return "A quantiser index in two's complement";
    }

    private void pixelsIn() {
        ports.put(
                "in_data",
                format.components() == 1
                        ? "Unsigned samples in raster order"
                        : "Pixels in raster order: R in the high bits, then G and B");
        ports.put("width", "The frame's width in pixels, 1.." + setup.options().maxWidth());
        ports.put("height", "Its height, 1..65535");
        ports.put("error", "The latest frame was dropped");
        sections.put("Frames", FRAMES.formatted(setup.framing() == Framing.COUNT ? BY_COUNT : "", drainingRows()));
    }

    private void coefficients(String stream, String data) {
        ports.put(stream + "_data", data);
        component(stream);
        ports.put(stream + "_row", "Its row in the picture");
        ports.put(stream + "_column", "Its column in the picture");
        ports.put(stream + "_last_row", "It lies in the last row of its subband");
        ports.put(stream + "_last_column", "It lies in the last column of its subband");
        packet(stream, "frame");
        sections.put("Rows and columns", PLACES.formatted(format.levels()));
    }

    private void blocksOut() {
        int side = setup.options().blockSize();
        ports.put("out_data", index() + "; a block comes row by row");
        component("out");
        ports.put("out_level", "The block's level; 1 is the finest");
        ports.put("out_subband", "0 for LL, 1 for HL, 2 for LH, 3 for HH");
        ports.put("out_x", "The block's column in its subband, counted in blocks");
        ports.put("out_y", "Its row, counted in blocks");
        ports.put("out_width", "Its width: " + side + ", or less at the subband's right edge");
        ports.put("out_height", "Its height: " + side + ", or less at the bottom");
        packet("out", "block");
        ports.put("out_endofframe", "High beside every word of a frame's last block");
        List<Subband> order = new ArrayList<>(format.subbands());
        if (setup.options().priority() == BufferOptions.Priority.FINEST) {
            Collections.reverse(order);
        }
        String exception = setup.options().priority() == BufferOptions.Priority.LOWEST
                ? " But once reading has reached LH1 or HH1, a band of HL1 or LH1 that fills waits for HH1's older band."
                : "";
        sections.put(
                "Order of blocks",
                ORDER.formatted(order.stream().map(Subband::toString).collect(Collectors.joining(", ")), exception));
        if (isExternal()) {
            memory();
        }
    }

    private void memory() {
        ports.put("avm_address", "Avalon-MM master: a byte address, always a multiple of 4");
        ports.put("avm_read", "Starts a pipelined read");
        ports.put("avm_write", "Writes a whole word");
        ports.put("avm_writedata", "An index, extended to 32 bits");
        ports.put("avm_waitrequest", "Holds the command");
        ports.put("avm_readdatavalid", "The oldest pending read is answered");
        ports.put("avm_readdata", "Its word");
        ports.put("memory_base", "The byte address at which the buffer's memory begins");
        long bytes = CodeBlockBuffer.memoryBytes(setup.quantization(), setup.options());
        sections.put("External memory", MEMORY.formatted(bytes, CodeBlockBuffer.PENDING_READS));
    }

    private void bursts(Bursts bursts) {
        int run = bursts.bytesOfRun();
        ports.put("avm_address", "Avalon-MM master: a burst's byte address, always a multiple of " + run);
        ports.put("avm_burstcount", "Its words, 1.." + BurstPort.LONGEST + ". This and the address hold throughout");
        ports.put("avm_read", "Starts a pipelined burst of reads");
        ports.put("avm_write", "Writes a burst's next word, whole");
        ports.put("avm_writedata", "Four indices of a row, the leftmost in the low bits");
        ports.put("avm_waitrequest", "Holds the command");
        ports.put("avm_readdatavalid", "The next word of the oldest pending burst comes");
        ports.put("avm_readdata", "That word");
        ports.put("memory_base", "The byte address at which the memory begins: a multiple of " + run);
        sections.put(
                "External memory",
                BURSTS.formatted(
                        bursts.bytes(),
                        bursts.wordBits(),
                        bursts.wordBits() / 16,
                        BurstPort.LONGEST,
                        run,
                        2 * BurstPort.LONGEST,
                        Bursts.FREE_LATENCY));
    }

    private void component(String stream) {
        if (format.components() > 1) {
            ports.put(stream + "_component", "0 for Y, 1 for Cb, 2 for Cr");
        }
    }

    private void packet(String stream, String unit) {
        ports.put(stream + "_startofpacket", "The first word of a " + unit);
        ports.put(stream + "_endofpacket", "The last word of a " + unit);
    }
}
