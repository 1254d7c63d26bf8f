package dev.weft.decoder;

import static dev.weft.decoder.Jpeg.hex;
import static dev.weft.decoder.Jpeg.join;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Target;
import dev.weft.models.decoder.DecodeError;
import dev.weft.models.decoder.Decoded;
import dev.weft.models.decoder.DecoderFormat;
import dev.weft.models.decoder.JpegDecoderModel;
import dev.weft.models.encoder.EncoderFormat;
import dev.weft.models.encoder.JpegEncoderModel;
import dev.weft.models.encoder.Sampling;
import dev.weft.models.jpeg.Marker;
import dev.weft.sim.Engine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Frames that are padded or lack their end marker are whole, with a warning. Damage that looks like them is not. */
final class WebcamTest {
    private static final List<String> STRAYS =
            List.of("00", "00".repeat(700), "5A", "FF00", "61 62 FF00 63 64 65 66 67 FFFF", "FF12 34", "12 FFBF FF01");

    private final List<byte[]> files = new ArrayList<>();

    @TempDir
    Path folder;

    private static byte[] before(String marker, String stray, byte[] file) {
        int scan = Jpeg.of(file).all(Marker.SOS).get(0).offset();
        String data = text(file).substring(scan).replaceAll(marker, text(hex(stray)) + "$0");
        return join(Arrays.copyOf(file, scan), data.getBytes(ISO_8859_1));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    private static byte[] withoutEnd(byte[] file) {
        return Arrays.copyOf(file, file.length - 2);
    }

    private void expectWhole(DecodeError warning, byte[] file, byte[] clean) {
        Decoded decoded = Decoders.model(file);
        assertThat(decoded.error()).as("file %s", files.size()).isEqualTo(warning);
        assertThat(decoded.isDamaged()).as("file %s", files.size()).isFalse();
        assertThat(decoded.picture()).isEqualTo(Decoders.model(clean).picture());
        files.add(file);
    }

    private void expectDamaged(DecodeError error, byte[] file) {
        assertThat(Decoders.model(file).error()).as("file %s", files.size()).isEqualTo(error);
        assertThat(Decoders.model(file).isDamaged()).as("file %s", files.size()).isTrue();
        files.addAll(List.of(file, Jpeg.ours(Sampling.GRAY, 0).bytes()));
    }

    @ParameterizedTest
    @EnumSource
    void paddingSpoilsNoPixel(Sampling sampling) {
        byte[] clean = Jpeg.ours(sampling, 1).bytes();
        for (String stray : STRAYS) {
            byte[] padded = before("ÿ[Ð-×]", stray, clean);
            expectWhole(DecodeError.EXTRA_DATA, padded, clean);
            new Libjpeg(folder).requireNear(Decoders.model(padded).picture(), padded);
            expectWhole(DecodeError.NONE, join(clean, hex(stray)), clean);
            var warning = stray.startsWith("FF12") ? DecodeError.BAD_HEADER : DecodeError.EXTRA_DATA;
            expectWhole(warning, before("ÿÙ", stray, clean), clean);
            expectWhole(warning, join(withoutEnd(clean), hex(stray)), clean);
        }
        expectWhole(DecodeError.NONE, before("ÿ[Ð-×Ù]", "FF".repeat(40), clean), clean);
        expectWhole(DecodeError.TRUNCATED, withoutEnd(clean), clean);
        expectWhole(DecodeError.TRUNCATED, join(withoutEnd(clean), hex("FF")), clean);
        expectWhole(DecodeError.BAD_HEADER, join(withoutEnd(clean), clean), clean);
        Decoders.run(files);
    }

    @Test
    void aLastByteMayBeFilledWithZerosBeforeZerosAndAMarker() {
        // One block with nothing in it takes six bits.
        byte[] clean = grey(8, "2B FFD9");
        expectWhole(DecodeError.EXTRA_DATA, grey(8, "28 00 00 FFD9"), clean);
        expectWhole(DecodeError.NONE, grey(8, "29 FFD9"), clean);
        expectDamaged(DecodeError.EXTRA_DATA, grey(8, "28 A2 FFD9"));
        expectDamaged(DecodeError.EXTRA_DATA, grey(8, "28 00 00"));
        Decoders.run(files);
    }

    @ParameterizedTest
    @EnumSource
    void aFrameThatBreaksOffInAClearedBufferIsDamaged(Sampling sampling) {
        byte[] clean = Jpeg.ours(sampling, 0).bytes();
        int scan = Jpeg.of(clean).all(Marker.SOS).get(0).offset() + 14;
        for (int cut = scan; cut < (scan + clean.length) / 2; cut += 7) {
            byte[] file = join(Arrays.copyOf(clean, cut), new byte[1_000]);
            assertThat(Decoders.model(file).isDamaged()).as("cut at %s", cut).isTrue();
            files.add(file);
        }
        Decoders.run(files);
    }

    /** It prints a row of docs/results.md. */
    @Test
    void flippedBitsSeldomPassForPadding() {
        var random = new Random(1);
        int leftBytes = 0;
        int passed = 0;
        for (int restart : new int[] {0, 2}) {
            var format = EncoderFormat.of(Sampling.YUV422, 80).withRestart(restart);
            byte[] clean = new JpegEncoderModel(format).encode(Jpeg.picture(64, 48));
            int scan = Jpeg.of(clean).all(Marker.SOS).get(0).offset() + 14;
            for (int i = 0; i < 1_000; i++) {
                byte[] file = clean.clone();
                file[random.nextInt(scan, file.length - 2)] ^= (byte) (1 << random.nextInt(8));
                var found = JpegDecoderModel.inspect(file);
                if (found.error() == DecodeError.EXTRA_DATA) {
                    leftBytes++;
                    passed += found.tidied().isPresent() ? 1 : 0;
                }
            }
        }
        System.out.println(leftBytes + " leave stray bytes, and " + passed + " of those pass for padding");
        assertThat(5 * passed).isLessThan(leftBytes);
    }

    @Test
    void aWarningHidesNoDamage() {
        byte[] padded = before("ÿÐ", "0000", Jpeg.ours(Sampling.YUV420, 1).bytes());
        expectDamaged(DecodeError.TRUNCATED, Arrays.copyOf(padded, padded.length - 4));
        expectDamaged(DecodeError.BAD_DATA, text(padded).replace("ÿÑ", "ÿÒ").getBytes(ISO_8859_1));
        byte[] clamped = Jpeg.of(padded).patched(Marker.DQT, 1, 255).bytes();
        expectDamaged(DecodeError.OUT_OF_RANGE, clamped);
        expectDamaged(DecodeError.OUT_OF_RANGE, withoutEnd(clamped));
        Decoders.run(files);
    }

    @Test
    void aDcPredictorThatWrapsIsDamage() {
        // Blocks with DC differences of 2047 and of -2047. The steps are 1, so no product is out of range.
        expectDamaged(DecodeError.OUT_OF_RANGE, grey(16, "FF007FFA FF007FFA FFD9"));
        expectDamaged(DecodeError.OUT_OF_RANGE, grey(16, "FF00000A FF00000A FFD9"));
        byte[] upAndDown = grey(16, "FF007FFA FF00000A FFD9");
        expectWhole(DecodeError.NONE, upAndDown, upAndDown);
        Decoders.bench(DecoderFormat.MCU_ORDER, Target.VIRTEX4, files).verifyOn(Engine.JAVA, Engine.GHDL);
    }

    /** Whatever follows the blocks, the hardware's verdict is the model's, at any pace. */
    @Test
    void anyBytesAroundTheMarkers() {
        var random = new Random(1);
        byte[] likely = hex("00 00 00 FF FF D0 D9 01 7F C4");
        for (int i = 0; i < 150; i++) {
            var format =
                    EncoderFormat.of(Sampling.GRAY, 10 + random.nextInt(90)).withRestart(1);
            byte[] file = new JpegEncoderModel(format).encode(Jpeg.picture(9 + random.nextInt(8), 3));
            int at = text(file).lastIndexOf(random.nextBoolean() ? "ÿÐ" : "ÿÙ");
            byte[] noise = new byte[random.nextInt(8)];
            for (int k = 0; k < noise.length; k++) {
                noise[k] = likely[random.nextInt(likely.length)];
            }
            byte[] rest = Arrays.copyOfRange(file, at, file.length - random.nextInt(3));
            files.add(join(Arrays.copyOf(file, at - random.nextInt(2)), noise, rest));
        }
        Decoders.run(files);
        for (int pace : Decoders.PACES) {
            Decoders.bench(Decoders.RASTER, pace, Target.VIRTEX4, files).run(Engine.JAVA);
        }
    }

    /** A row of blocks with steps of 1, and the given bytes after the scan's header. */
    private static byte[] grey(int width, String data) {
        byte[] file = new JpegEncoderModel(EncoderFormat.of(Sampling.GRAY, 100)).encode(Jpeg.picture(width, 8));
        var scan = Jpeg.of(file).all(Marker.SOS).get(0);
        return join(Arrays.copyOf(file, scan.offset() + 4 + scan.length()), hex(data));
    }
}
