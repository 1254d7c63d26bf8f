package dev.weft.generators.encoder;

import dev.weft.dsl.Target;
import dev.weft.generators.Datasheet;
import dev.weft.generators.FrameRate;
import dev.weft.generators.Multipliers;
import dev.weft.generators.encoder.internal.Track;
import dev.weft.generators.encoder.internal.TrackEncoder;
import dev.weft.generators.encoder.internal.strip.StripLayout;
import dev.weft.generators.video.Framing;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.encoder.internal.JfifHeader;
import dev.weft.models.quant.QuantTables;
import dev.weft.models.video.SampleRange;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The text of the encoder's datasheet. */
record EncoderSheet(EncoderFormat format, EncoderOptions options) {
    /** The clocks in which the pipeline behind the DCT drains and fills, if steps are loaded between frames. */
    private static final int TURNAROUND = 30;

    Datasheet datasheet() {
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("Block RAM by width", ram());
        sections.put("Frames", frames());
        // A generated folder has this at its own clock.
        sections.put(FrameRate.HEADING, rate().text(100));
        if (format.loadable()) {
            sections.put("Tables at run time", tables());
        }
        if (isControlled()) {
            sections.put("A budget for each file", new RateSheet(format, options).text());
        }
        if (options.datapath().multipliers() == Multipliers.DSP && TrackEncoder.shiftsAndAdds(format.dct(), options)) {
            sections.put(
                    "Multipliers",
                    "At this pace the DCT's constants are shifts and adds even with `multipliers=dsp`, for a faster clock.");
        }
        String sampling = format.sampling() == Sampling.GRAY
                ? "grey"
                : String.join(":", format.sampling().toString().split("", 3));
        var sheet = new Datasheet(
                "Pixels go in as a camera gives them, and the bytes of a whole baseline JFIF file come out: " + sampling
                        + ", any size from 1x1 to " + options.maxWidth() + "x65535"
                        + (format.restart() > 0
                                ? ", with a restart marker after every " + format.restart() + " MCUs"
                                : "")
                        + ". No picture can overflow a buffer: the core stalls its input instead.",
                ports(),
                0,
                throughput(),
                sections);
        return options.framing().describe(sheet, "file");
    }

    private boolean isMinimal() {
        return options.pixelsPerClock() == EncoderOptions.MINIMAL;
    }

    private boolean isControlled() {
        return options.rate() != Rate.FIXED;
    }

    private String throughput() {
        double samples = (double) format.sampling().blocks() / format.sampling().lumaBlocks();
        return isMinimal()
                ? "one coded sample in every clock, which is " + decimal(samples) + " clocks per pixel"
                : (options.pixelsPerWord() == 1 ? "one pixel" : options.pixelsPerWord() + " pixels")
                        + " in every clock";
    }

    /** Of a frame that follows one of its size. A wider core's queues hide the header, unless the steps must be loaded. */
    private long clocks(int width, int height) {
        var sampling = format.sampling();
        boolean loaded = format.loadable() || isControlled();
        int header = new JfifHeader(format.withLoadable(loaded), 0, 0).bytes().length + (loaded ? TURNAROUND : 0);
        long samples = sampling.samples(width, height);
        long clocks = isMinimal()
                ? samples + header
                : samples * sampling.lumaBlocks() / sampling.blocks() / options.pixelsPerClock()
                        + (loaded ? header : 0);
        return isControlled() ? new RateSheet(format, options).clocks(clocks, width, height) : clocks;
    }

    private Map<String, String> ports() {
        Map<String, String> ports = new LinkedHashMap<>();
        ports.put(
                "in_data",
                "Pixels from left to right and top to bottom: "
                        + switch (options.input()) {
                            case RGB -> "R, G and B from the high byte down";
                            case YCBCR -> "Y, Cb and Cr from the high byte down";
                            case GRAY -> "luma";
                            case YUYV -> "Y in the high byte, and in the low one Cb in even columns and Cr in odd ones";
                            case UYVY -> "Y in the low byte, and in the high one Cb in even columns and Cr in odd ones";
                        }
                        + scale()
                        + (options.pixelsPerWord() == 1
                                ? ""
                                : ". A word has " + options.pixelsPerWord()
                                        + ", the leftmost in the high bits. A row starts a"
                                        + " new word, and the spare pixels of its last are ignored"));
        ports.put("width", "1.." + options.maxWidth() + "; read as a frame's first pixel moves");
        ports.put("height", "1..65535; read as a frame's first pixel moves");
        ports.put("quality", "1..100, or 0 for the written tables; read as a frame's first pixel moves");
        ports.put(
                "table_address",
                "64 x table + 8 x row + column. "
                        + switch (format.quant().size()) {
                            case 1 -> "The only table is 0";
                            case 2 -> "Table 0 is for Y, and 1 for Cb and Cr";
                            default -> "Tables 0, 1 and 2 are for Y, Cb and Cr";
                        });
        ports.put("table_data", "A step of 1..255; 0 counts as 1");
        ports.put(
                "out_data",
                "The file, from SOI to EOI" + (options.outputBytes() > 1 ? "; the high byte is first" : ""));
        ports.put("out_empty", "How many low bytes of a file's last word are unused. They are 0. Other words are full");
        ports.put("out_last", "High with the last byte of a file");
        ports.put("error", "High from the first pixel of a refused frame until that of a good one");
        if (isControlled()) {
            ports.putAll(new RateSheet(format, options).ports());
        }
        return ports;
    }

    private String scale() {
        if (options.input() == PixelFormat.RGB) {
            return "";
        }
        boolean full = options.range() == SampleRange.FULL;
        return (full ? ". Black is 0 and white 255" : ". Black is 16 and white 235, and the file has them at 0 and 255")
                + (options.input() == PixelFormat.GRAY
                        ? ""
                        : "; chroma spans " + (full ? "0..255" : "16..240") + ", and no colour is 128")
                + (options.input().sharesChroma()
                        ? ". If the width is odd, a row's last pixel takes the Cr before it"
                        : "");
    }

    private String frames() {
        String byCount = """
                A frame ends by count. One wider than %s is refused: its width x height pixels are taken and dropped, and
                it gives no bytes. If the width or the height is 0, one pixel is dropped. After a reset in mid-frame the
                next pixel begins a new frame, and the next byte a new file.""".formatted(options.maxWidth());
        String byMarks =
                "After a reset in mid-frame the next `in_first` begins a new frame, and the next byte a new file.";
        return """
                A frame may follow the one before at once, with a size of its own. Partial blocks repeat the picture's
                edge. A frame of another width, counted in blocks of 8, waits until the line buffer is empty.

                %s

                The line buffer holds one row of MCUs, and takes pixels only as fast as it is emptied. A camera that
                cannot wait needs a FIFO in front of the core. From a width of 320 up, 16 words are enough if they come
                evenly, a tenth slower than the core's pace, and the output keeps up.""".formatted(options.framing() == Framing.COUNT ? byCount : byMarks);
    }

    private String tables() {
        return """
                A `quality` of 1..100 scales the %s tables as `cjpeg -baseline` does, for that frame. More counts as 100.
                With 0 the frame takes the written tables, which at power-up are the generated ones. A reset leaves them.

                Write steps through `table_valid`, `table_address` and `table_data`. A step that is written before a
                frame's first pixel counts for that frame, and a later one from the next; `table_ready` is low until the
                frame's header has gone. The quantiser is loaded from the header's own bytes, so the two always agree.
                The Huffman tables are fixed.""".formatted(options.unscaled().equals(QuantTables.STANDARD) ? "standard's" : "`qtable`");
    }

    private String ram() {
        var text = new StringBuilder("""
                The line buffer, by `max-width`. The core's other memories do not depend on it.

                """);
        var targets = Arrays.stream(Target.values())
                .filter(target -> target.blockRamName().isPresent())
                .toList();
        text.append("| `max-width` | Bytes |");
        targets.forEach(target -> text.append(" " + target.blockRamName().orElseThrow() + " |"));
        text.append("\n|---|---|" + "---|".repeat(targets.size()) + "\n");
        IntStream.of(320, 640, 1024, 1280, 1920, 2048, 4096, options.maxWidth())
                .distinct()
                .sorted()
                .forEach(width -> {
                    var layouts = Track.of(format.sampling(), options).stream()
                            .map(track -> new StripLayout(track, width))
                            .toList();
                    int rowWords = layouts.get(0).paddedWidth() / options.pixelsPerWord();
                    int rowBits = layouts.get(0).evenRowBits() * options.pixelsPerWord();
                    int bits = rowWords * rowBits
                            + layouts.stream()
                                    .mapToInt(each -> each.words() * each.wordBits())
                                    .sum();
                    text.append("| %s%s | %s |"
                            .formatted(width, width == options.maxWidth() ? " (this core)" : "", bits / 8));
                    for (Target target : targets) {
                        long blocks = target.blockRams(rowWords, rowBits)
                                + layouts.stream()
                                        .mapToLong(each -> target.blockRams(each.words(), each.wordBits()))
                                        .sum();
                        text.append(" " + blocks + " |");
                    }
                    text.append('\n');
                });
        return text.toString();
    }

    FrameRate rate() {
        return new FrameRate(this::clocks, options.maxWidth(), """
                Noise and busy pictures above quality 90 can take longer, and so do frames of 8 MCUs across or fewer, for
                which the line buffer is too short to fill as it empties.""");
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
