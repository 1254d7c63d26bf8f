package dev.weft.generators.camera.internal;

import dev.weft.generators.Datasheet;
import dev.weft.generators.Settings;
import dev.weft.generators.camera.CameraOptions;
import dev.weft.generators.encoder.EncoderCore;
import dev.weft.generators.encoder.Rate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The text of the camera's datasheet. */
record CameraSheet(Settings settings, EncoderCore encoder, CameraOptions options, SensorFormat format) {
    Datasheet datasheet() {
        var plain = encoder.datasheet();
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("What the buffers guarantee", guarantees());
        sections.put("Faults", faults());
        if (settings.get(CameraParameters.CONTROL) != Control.PORTS) {
            sections.put(
                    "Registers",
                    "Bits that are not listed read as 0. `software/` has the same as a C header.\n\n"
                            + CameraField.map("mjpeg_camera").table());
        }
        plain.sections().forEach((heading, text) -> {
            if (!Set.of("Frames", "Block RAM by width").contains(heading)) {
                sections.put(heading, text);
            }
        });
        return new Datasheet(
                "A Motion JPEG camera with no frame store. A sensor's signals go in on `sensor_clk`, and a whole baseline JFIF file for each frame, up to "
                        + encoder.options().maxWidth()
                        + " pixels wide, comes out on `clk`. The two clocks are unrelated.",
                ports(plain.ports()),
                0,
                "a transfer in every clock of the sensor; inside, " + plain.throughput(),
                sections);
    }

    private Map<String, String> ports(Map<String, String> encoders) {
        Map<String, String> ports = new HashMap<>(encoders);
        String pixel = options.bayer()
                .map(bayer -> "A pixel is a Bayer sample of " + bayer.sampleBits() + " bits, and a frame begins "
                        + bayer.order())
                .orElse("A pixel is as in `jpeg-encoder` with `input=" + settings.get(CameraParameters.INPUT)
                        + "`, its first sample highest");
        String transfer =
                switch (options.bus()) {
                    case PIXEL -> "One pixel";
                    case BYTE -> "One byte of a pixel, the highest first,";
                    case WORD -> format.pixels() + " pixels, the leftmost highest,";
                };
        ports.put("sensor_frame_valid", "High throughout a frame, and low for a clock or more between two");
        ports.put("sensor_line_valid", "High throughout a row, and low for a clock or more between two");
        ports.put("sensor_data", transfer + " in each clock with both high. " + pixel);
        ports.put(
                "width",
                "Up to " + encoder.options().maxWidth() + ", read as a frame begins. With 0 the camera is off");
        ports.put("height", "Read with it");
        ports.put("frame_bytes", "Read with it: the most bytes that the frame's file may have, or 0 for no limit");
        ports.put(
                "out_frame", "With a file's last word: its frame's number, modulo 65,536. Dropped frames have one too");
        ports.put("out_damaged", "With it: the frame was padded or cropped");
        ports.put("out_peak", "With it: the most that the buffer held while the file went in, in 256ths of its size");
        ports.put("out_shed", "With it: a buffer's level may have cost the file detail");
        ports.put("out_quality", "With it: 1..100, or 0 for the tables as generated or written");
        ports.put("out_truncated", "With it: the last MCUs were left flat, to keep the budget");
        ports.put("dropped_frames", "Frames that gave no file, modulo 65,536");
        ports.put("buffer_level", "The bytes that wait for the link");
        ports.put("error", "The latest frame was dropped for its size or its budget");
        ports.put("avs_address", "A register, counted in words");
        ports.put("avs_readdata", "Comes 2 clocks after its read");
        ports.put("avs_waitrequest", "High only in reset");
        ports.put("s_axi_awaddr", "In bytes: 4 times a register's word");
        ports.put("s_axi_araddr", "Likewise");
        ports.put("s_axi_wstrb", "Ignored: all four bytes are written");
        return ports;
    }

    private String guarantees() {
        double mbps = settings.get(CameraParameters.LINK_MBPS).doubleValue();
        double perFrame =
                mbps * 1e6 / 8 / settings.get(CameraParameters.FRAME_RATE).doubleValue();
        int words = options.inputWords();
        int bytes = options.bufferBytes();
        return String.format(
                Locale.ROOT,
                """
                The link carries %,.0f bytes in a frame's time. While both queues stay under half full, every sound frame gives the encoder's exact file.

                | Queue | Size | Half of it covers | A frame that begins is dropped | The frame in hand is cut short |
                |---|---|---|---|---|
                | Between the clocks | %,d words | An encoder that falls %,d pixels behind the sensor | If it must wait until this is half full | At 7/8 full |
                | Before the link | %,d bytes | A link that stops for %.2f ms, or falls %,d bytes behind | It waits while this is 3/4 full | When this is full, the encoder stops |

                `clk` must let the encoder code a row in a row's time, blanking included, and must be at least the sensor's rate of words.
                So it needs more than the table of frames per second says, which leaves blanking out.%s""",
                perFrame,
                words,
                words / 2 * format.pixels(),
                bytes,
                bytes / 2.0 * 8 / mbps / 1e3,
                bytes / 2,
                encoder.options().rate() == Rate.FIXED ? "" : """


                From half full to full, either queue has the encoder shed ever more detail, down to coarse DC, and the file says so in `out_shed`.
                A `frame_bytes` of about nine tenths of the link's bytes keeps that rare, and spreads the loss evenly over the picture.""");
    }

    private String faults() {
        return """
                | Fault | Result |
                |---|---|
                | A short row or frame | It is padded with mid-grey, and `out_damaged` is set |
                | A long row or frame | It is cropped, and `out_damaged` is set |
                | A start in mid-frame | That frame is passed over |
                | `sensor_clk` stops | %s |
                | The link stalls | The file in hand is padded, flagged and ended once the link moves. Later frames are dropped whole, and counted |
                | `sensor_rst` alone | The frame in hand is padded and flagged |
                | `rst` alone | The file in hand breaks off, the buffer is emptied, and the counts restart |

                Padding takes as long as the pixels would have, so a frame that begins meanwhile may be dropped. The queue between the
                clocks has no reset, and relies on its registers' initial values.""".formatted(
                        options.timeout() == 0
                                ? "The frame in hand waits for it"
                                : "The frame in hand waits for " + options.timeout()
                                        + " cycles of `clk`, and is then padded and flagged");
    }
}
