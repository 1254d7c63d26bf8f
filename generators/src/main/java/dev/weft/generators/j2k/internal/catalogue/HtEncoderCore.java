package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Data;
import dev.weft.dsl.Words;
import dev.weft.generators.Clip;
import dev.weft.generators.ClipOutcome;
import dev.weft.generators.Datasheet;
import dev.weft.generators.FrameRate;
import dev.weft.generators.Input;
import dev.weft.generators.Outcome;
import dev.weft.generators.Run;
import dev.weft.generators.Trial;
import dev.weft.generators.VideoCore;
import dev.weft.generators.bytes.Beats;
import dev.weft.generators.j2k.J2kEncoder;
import dev.weft.generators.j2k.J2kEncoderOptions;
import dev.weft.generators.j2k.internal.stripes.BurstMemory;
import dev.weft.generators.j2k.internal.stripes.Bursts;
import dev.weft.generators.j2k.internal.stripes.RingLayout;
import dev.weft.models.BadInputException;
import dev.weft.models.j2k.ht.HtEncoderModel;
import dev.weft.models.j2k.ht.HtFrame;
import dev.weft.models.j2k.ht.HtRateModel;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The HTJ2K encoder at one setting. */
public final class HtEncoderCore extends J2kCore implements VideoCore {
    /** A picture, and what {@code frame_bytes} holds as it begins. */
    public record Shot(Picture picture, int bytes) {
        public static List<Shot> all(List<Picture> pictures, int bytes) {
            return pictures.stream().map(picture -> new Shot(picture, bytes)).toList();
        }
    }

    private static final Pattern CODESTREAM = Pattern.compile("(?is).*\\.(j2c|j2k|jpc|jhc)");
    private static final Pattern BOXED = Pattern.compile("(?is).*\\.jph");

    private final J2kEncoder encoder;
    private final HtEncoderModel model;
    private final RingLayout layout;
    private final int outputBytes;

    HtEncoderCore(Setup setup) {
        super(setup);
        int maxWidth = setup.options().maxWidth();
        outputBytes = setup.settings().get(J2kParameters.OUTPUT_BYTES);
        layout = new RingLayout(
                new FileLayout(setup.quantization()), maxWidth, setup.options().storage());
        model = new HtEncoderModel(setup.quantization());
        encoder = new J2kEncoder(
                setup.quantization(),
                J2kEncoderOptions.of(maxWidth)
                        .withOutputBytes(outputBytes)
                        .withFraming(setup.framing())
                        .withRate(setup.settings().get(J2kParameters.RATE))
                        .withStorage(setup.options().storage())
                        .withMultipliers(setup.multipliers()));
    }

    @Override
    public J2kEncoder component() {
        return encoder;
    }

    @Override
    public Datasheet datasheet() {
        return new J2kSheet(setup).encoder(layout);
    }

    @Override
    public Optional<FrameRate> frameRate() {
        return Optional.of(new J2kSheet(setup).encoderRate(layout));
    }

    @Override
    public String toSaveBlockRam() {
        return (layout.isExternal() ? "" : "set storage=external, or ")
                + super.toSaveBlockRam()
                + (layout.levels() > FileLayout.MIN_LEVELS ? " or levels from " + layout.levels() : "");
    }

    @Override
    public Trial selfTest(long seed) {
        var frames = TestFrames.of(setup, seed);
        if (!isControlled()) {
            return trial(frames);
        }
        // With no limit, with the least budget, with plenty, and with too little for the noise.
        int[] budgets = {0, least(frames.get(1)), least(frames.get(2)) + 5000, least(frames.get(3)) + 200};
        return trialOf(IntStream.range(0, frames.size())
                .mapToObj(i -> new Shot(frames.get(i), budgets[i]))
                .toList());
    }

    @Override
    public Trial trial(List<Picture> frames) {
        return trial(frames, BurstMemory.Temper.USUAL);
    }

    /** With external storage, the trial is of the core beside a memory of that temper. */
    public Trial trial(List<Picture> frames, BurstMemory.Temper temper) {
        var shots = Shot.all(frames, 0);
        return trial(shots, coded(shots), temper);
    }

    /** These frames after a reset. One whose budget is below the least gives no file. */
    public Trial trialOf(List<Shot> shots) {
        return trial(shots, coded(shots), BurstMemory.Temper.USUAL);
    }

    private int least(Picture picture) {
        return new HtRateModel(setup.quantization()).leastBytes(picture.width(), picture.height());
    }

    private boolean isControlled() {
        return encoder.frameBytes.isPresent();
    }

    private List<HtFrame> coded(List<Shot> shots) {
        if (!isControlled()) {
            return shots.stream().map(shot -> model.frame(shot.picture())).toList();
        }
        var steered = new HtRateModel(setup.quantization());
        return shots.stream()
                .map(shot -> steered.encode(shot.picture(), shot.bytes()))
                .toList();
    }

    private Trial trial(List<Shot> shots, List<HtFrame> files, BurstMemory.Temper temper) {
        List<Data<?>> sideband = new ArrayList<>(List.of(encoder.width, encoder.height));
        encoder.marks.ifPresent(sideband::add);
        encoder.frameBytes.ifPresent(sideband::add);
        List<Data<?>> beside = new ArrayList<>(encoder.outDamaged.stream().toList());
        encoder.report.ifPresent(beside::add);
        var trial = new Trial(
                encoder,
                List.of(Trial.Traffic.of(
                        encoder.in,
                        Words.concat(shots.stream().map(this::pixels).toList()),
                        sideband)),
                Trial.Traffic.of(
                        encoder.out,
                        Words.concat(files.stream().map(this::beats).toList()),
                        beside));
        int width =
                shots.stream().mapToInt(shot -> shot.picture().width()).max().orElse(1);
        return encoder.memory
                .map(port -> new MemoryHarness.Master(port.command(), port.response(), port.base()))
                .map(master ->
                        new MemoryHarness(trial, master, new BurstMemory(new Bursts(layout), width, temper)).trial)
                .orElse(trial);
    }

    private Words pixels(Shot shot) {
        var words = FrameWords.pixels(List.of(shot.picture()), setup.framing());
        return isControlled() ? words.with("frame_bytes", shot.bytes()) : words;
    }

    private Words beats(HtFrame frame) {
        var words = Beats.words(frame.file(), outputBytes);
        var sound = encoder.outDamaged.isPresent() ? words.with("out_damaged", 0) : words;
        return isControlled()
                ? sound.with("out_coarseness", frame.coarseness())
                        .withFlag("out_shed", i -> frame.shed() && i == words.count() - 1)
                        .withFlag("out_truncated", i -> frame.truncated() && i == words.count() - 1)
                : sound;
    }

    @Override
    public Run<ClipOutcome> process(Clip clip) {
        clip.requireNoTiming("j2k-encoder");
        var shots = Shot.all(
                clip.frames().stream().map(setup::picture).toList(),
                clip.frameBytes().orElse(0));
        shots.forEach(this::requireKeepable);
        var files = coded(shots);
        return Beats.runOfFiles(
                trial(shots, files, BurstMemory.Temper.USUAL),
                received -> outcome(shots, files, joined(received)),
                name -> requireWritable(name, shots.size()));
    }

    @Override
    public Run<Outcome> process(Input input) {
        return process(Clip.of(List.of(input))).map(ClipOutcome::whole);
    }

    private void requireKeepable(Shot shot) {
        if (shot.bytes() == 0) {
            return;
        }
        if (!isControlled()) {
            throw new BadInputException("with rate=fixed the encoder keeps no budget; add -p rate=controlled");
        }
        Picture picture = shot.picture();
        int least = least(picture);
        if (shot.bytes() < least) {
            throw new BadInputException("a budget of " + shot.bytes() + " bytes cannot hold a grey frame of "
                    + picture.width() + "x" + picture.height() + "; give " + least + " or more");
        }
    }

    /** FFmpeg finds a video's next codestream only if the one before states its length. */
    private byte[] joined(List<byte[]> codestreams) {
        var all = new ByteArrayOutputStream();
        codestreams.forEach(
                each -> all.writeBytes(codestreams.size() > 1 ? layout.file().withTileLength(each) : each));
        return all.toByteArray();
    }

    private ClipOutcome outcome(List<Shot> shots, List<HtFrame> files, byte[] bytes) {
        List<Map<String, Number>> figures = IntStream.range(0, shots.size())
                .mapToObj(i -> figures(shots.get(i), files.get(i)))
                .toList();
        Picture last = files.get(files.size() - 1).picture();
        Function<String, byte[]> saved = name -> CODESTREAM.matcher(name).matches()
                ? bytes
                : BOXED.matcher(name).matches()
                        ? model.jph(bytes, last.width(), last.height())
                        : PictureFiles.encode(last, name);
        return ClipOutcome.of(
                figures,
                shots.stream().mapToLong(shot -> samples(shot.picture())).sum(),
                last,
                saved,
                "j2c");
    }

    private static Map<String, Number> figures(Shot shot, HtFrame frame) {
        Map<String, Number> row = new LinkedHashMap<>();
        row.put("bytes", frame.file().length);
        if (shot.bytes() > 0) {
            row.put("frame_bytes", shot.bytes());
            row.put("coarseness", frame.coarseness());
            row.put("truncated", frame.truncated() ? 1 : 0);
        }
        row.put("psnr_db", shot.picture().psnr(frame.picture()));
        return row;
    }

    private static void requireWritable(String name, int frames) {
        if (BOXED.matcher(name).matches()) {
            if (frames > 1) {
                throw new BadInputException("a .jph file holds one picture, not " + frames + "; name a .j2c file");
            }
        } else if (!CODESTREAM.matcher(name).matches()) {
            try {
                PictureFiles.requireWritable(name);
            } catch (BadInputException e) {
                throw new BadInputException(e.getMessage() + "; or, for the coded file, in .j2c or .jph", e);
            }
        }
    }
}
