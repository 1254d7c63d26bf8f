package dev.weft.generators.j2k.internal.catalogue;

import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Words;
import dev.weft.generators.Core;
import dev.weft.generators.Datasheet;
import dev.weft.generators.FrameRate;
import dev.weft.generators.Input;
import dev.weft.generators.Outcome;
import dev.weft.generators.Run;
import dev.weft.generators.Trial;
import dev.weft.generators.j2k.BlockWord;
import dev.weft.generators.j2k.CodeBlockBuffer;
import dev.weft.generators.j2k.J2kFrontend;
import dev.weft.generators.j2k.MemoryPort;
import dev.weft.generators.j2k.internal.buffer.FitfulMemory;
import dev.weft.generators.j2k.internal.buffer.Layout;
import dev.weft.models.j2k.Coefficients;
import dev.weft.models.picture.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A core that gives code-blocks, at one setting.
 *
 * @param <T> the words that go in
 */
final class BlocksCore<T extends Data<T>> extends J2kCore {
    private final Ends<T, BlockWord> ends;
    private final Optional<MemoryPort> memory;
    private final Datasheet datasheet;
    private final Optional<FrameRate> rate;

    /** What is sent for some frames, which are given both as pictures and as indices. */
    private final BiFunction<List<Picture>, List<Coefficients>, Words> stimulus;

    private BlocksCore(
            Setup setup,
            Ends<T, BlockWord> ends,
            Optional<MemoryPort> memory,
            Datasheet datasheet,
            Optional<FrameRate> rate,
            BiFunction<List<Picture>, List<Coefficients>, Words> stimulus) {
        super(setup);
        this.ends = ends;
        this.memory = memory;
        this.datasheet = datasheet;
        this.rate = rate;
        this.stimulus = stimulus;
    }

    static Core buffer(Setup setup) {
        var buffer = new CodeBlockBuffer(setup.quantization(), setup.options());
        return new BlocksCore<>(
                setup,
                new Ends<>(buffer, buffer.in, List.of(), buffer.out),
                buffer.memory,
                new J2kSheet(setup).buffer(),
                Optional.empty(),
                (pictures, indices) -> FrameWords.inPlace(indices));
    }

    static Core frontend(Setup setup) {
        var frontend = new J2kFrontend(setup.quantization(), setup.options(), setup.multipliers(), setup.framing());
        List<Data<?>> sideband = new ArrayList<>(List.of(frontend.width, frontend.height));
        frontend.marks.ifPresent(sideband::add);
        return new BlocksCore<>(
                setup,
                new Ends<>(frontend, frontend.in, sideband, frontend.out),
                frontend.memory,
                new J2kSheet(setup).frontend(),
                Optional.of(new J2kSheet(setup).frontendRate()),
                (pictures, indices) -> FrameWords.pixels(pictures, setup.framing()));
    }

    @Override
    public Component component() {
        return ends.component();
    }

    @Override
    public Datasheet datasheet() {
        return datasheet;
    }

    @Override
    public Optional<FrameRate> frameRate() {
        return rate;
    }

    /** The subbands overtake each other. With external storage, the trial is of the core beside a memory. */
    @Override
    public Trial trial(List<Picture> frames) {
        var indices = frames.stream().map(setup::indices).toList();
        int width = frames.stream().mapToInt(Picture::width).max().orElse(1);
        var layout = new Layout(setup.quantization(), setup.options());
        var trial = ends.trial(
                stimulus.apply(frames, indices),
                FrameWords.blocks(indices, setup.options().blockSize()),
                word -> FrameWords.subbandOfBlock(word).index(setup.format().levels()));
        return memory.map(port -> new MemoryHarness.Master(port.command(), port.response(), port.base()))
                .map(master -> new MemoryHarness(trial, master, new FitfulMemory(layout, width)).trial)
                .orElse(trial);
    }

    @Override
    public Run<Outcome> process(Input input) {
        var picture = setup.picture(input);
        var file = new FileOfBlocks(setup, picture);
        return Run.ofWords(
                trial(List.of(picture)), (word, index) -> file.add(word), file::outcome, FileOfBlocks::requireWritable);
    }

    @Override
    public String toSaveBlockRam() {
        int side = setup.options().blockSize();
        return memory.isPresent()
                ? super.toSaveBlockRam()
                : "set storage=external, or " + super.toSaveBlockRam()
                        + (side > 16 ? " or codeblock from " + side : "");
    }
}
