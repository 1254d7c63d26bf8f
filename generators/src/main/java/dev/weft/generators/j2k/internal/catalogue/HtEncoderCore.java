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
import dev.weft.models.j2k.InverseDwt;
import dev.weft.models.j2k.ht.HtEncoderModel;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.picture.Picture;
import dev.weft.models.picture.PictureFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The HTJ2K encoder at one setting. */
public final class HtEncoderCore extends J2kCore implements VideoCore {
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
    public Trial trial(List<Picture> frames) {
        return trial(frames, BurstMemory.Temper.USUAL);
    }

    /** With external storage, the trial is of the core beside a memory of that temper. */
    public Trial trial(List<Picture> frames, BurstMemory.Temper temper) {
        return besideMemory(trial(frames, frames.stream().map(model::encode).toList()), frames, temper);
    }

    private Trial besideMemory(Trial trial, List<Picture> frames, BurstMemory.Temper temper) {
        int width = frames.stream().mapToInt(Picture::width).max().orElse(1);
        return encoder.memory
                .map(port -> new MemoryHarness.Master(port.command(), port.response(), port.base()))
                .map(master ->
                        new MemoryHarness(trial, master, new BurstMemory(new Bursts(layout), width, temper)).trial)
                .orElse(trial);
    }

    private Trial trial(List<Picture> frames, List<byte[]> files) {
        List<Data<?>> sideband = new ArrayList<>(List.of(encoder.width, encoder.height));
        encoder.marks.ifPresent(sideband::add);
        var pixels = FrameWords.pixels(frames, setup.framing());
        var beats = Words.concat(files.stream().map(this::beats).toList());
        return new Trial(
                encoder,
                List.of(Trial.Traffic.of(encoder.in, pixels, sideband)),
                Trial.Traffic.of(encoder.out, beats, encoder.outDamaged.stream().toList()));
    }

    private Words beats(byte[] file) {
        var words = Beats.words(file, outputBytes);
        return encoder.outDamaged.isPresent() ? words.with("out_damaged", 0) : words;
    }

    /** Several frames give their codestreams one after another, which FFmpeg reads as a video. */
    @Override
    public Run<ClipOutcome> process(Clip clip) {
        clip.requireNoTiming("j2k-encoder");
        if (clip.frameBytes().orElse(0) != 0) {
            throw new BadInputException("j2k-encoder has no rate control; leave out the budget, and set base-step");
        }
        var frames = clip.frames().stream().map(setup::picture).toList();
        var files = frames.stream().map(model::encode).toList();
        return Beats.run(
                besideMemory(trial(frames, files), frames, BurstMemory.Temper.USUAL),
                bytes -> outcome(frames, files, bytes),
                name -> requireWritable(name, frames.size()));
    }

    @Override
    public Run<Outcome> process(Input input) {
        return process(Clip.of(List.of(input))).map(ClipOutcome::whole);
    }

    private ClipOutcome outcome(List<Picture> frames, List<byte[]> files, byte[] bytes) {
        var inverse = InverseDwt.of(setup.quantization());
        List<Map<String, Number>> figures = new ArrayList<>();
        Picture shown = frames.get(0);
        for (int i = 0; i < frames.size(); i++) {
            shown = inverse.rebuild(setup.indices(frames.get(i)));
            Map<String, Number> row = new LinkedHashMap<>();
            row.put("bytes", files.get(i).length);
            row.put("psnr_db", frames.get(i).psnr(shown));
            figures.add(row);
        }
        Picture last = shown;
        Function<String, byte[]> saved = name -> CODESTREAM.matcher(name).matches()
                ? bytes
                : BOXED.matcher(name).matches()
                        ? model.jph(bytes, last.width(), last.height())
                        : PictureFiles.encode(last, name);
        return ClipOutcome.of(
                figures, frames.stream().mapToLong(J2kCore::samples).sum(), last, saved, "j2c");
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
