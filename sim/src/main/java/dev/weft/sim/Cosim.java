package dev.weft.sim;

import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Design;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Target;
import dev.weft.dsl.Word;
import dev.weft.dsl.WordFormat;
import dev.weft.dsl.Words;
import dev.weft.dsl.internal.BadTestException;
import dev.weft.sim.internal.bench.Channel;
import dev.weft.sim.internal.bench.Cutter;
import dev.weft.sim.internal.bench.Plan;
import dev.weft.sim.internal.bench.Traffic;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * A test of a design through its streams, on either engine.
 *
 * <pre>{@code
 * Cosim.of(dut).send(dut.in, data).expect(dut.out, model.apply(data))
 *         .stalling(0.3).verifyOn(JAVA, GHDL);
 * }</pre>
 *
 * <p>Words are given by the names of their fields, as {@link Words}, or as a flat run of longs in the order of their {@link
 * WordFormat}. The plain ports of a stream's {@code sideband} change, or are read, together with each word.
 */
public final class Cosim {
    /**
     * A VHDL file that {@link #writeFolder} wrote.
     *
     * @param path from the folder, with forward slashes
     * @param use "rtl", "declarations", "model" or "bench"
     */
    public record Source(String path, String library, String use) {}

    private final Function<Target, Design> elaborate;
    private final Planner planner = new Planner();
    private Target target;
    private boolean keepsWave = true;

    private Cosim(Function<Target, Design> elaborate, Target target) {
        this.elaborate = elaborate;
        this.target = target;
    }

    /** For the generic target, unless {@link #on} gives another. */
    public static Cosim of(Component dut) {
        return new Cosim(target -> Design.of(dut, target), Target.GENERIC);
    }

    public static Cosim of(Design design) {
        return new Cosim(
                target -> {
                    require(target == design.target(), "this design is already built for " + design.target());
                    return design;
                },
                design.target());
    }

    public Cosim on(Target target) {
        this.target = target;
        return this;
    }

    /** Sends words. The plain inputs of the sideband change with them, and are fields of theirs. */
    public Cosim send(Stream<?> input, Words words, Data<?>... sideband) {
        return send(input, WordFormat.of(input, sideband).values(words), sideband);
    }

    /** As above, with a long for each signal of the payload and then of the sideband. */
    public Cosim send(Stream<?> input, long[] words, Data<?>... sideband) {
        return send(input, Cutter.over(words), sideband);
    }

    /** As above, for more words than an array should hold. Each run asks for a new iterator. */
    public Cosim send(Stream<?> input, Supplier<? extends PrimitiveIterator.OfLong> words, Data<?>... sideband) {
        planner.use(input, true, List.of(sideband), Traffic.of(words, false));
        return this;
    }

    /**
     * Drives plain inputs of one domain as a sensor does: a word in every clock from cycle 1, whatever the design does. The
     * last word stays. Each port is a field of the words, under its own name.
     */
    public Cosim drive(Words words, Data<?>... inputs) {
        planner.drive(
                List.of(inputs), Traffic.of(WordFormat.ofPorts(List.of(inputs)).values(words), false));
        return this;
    }

    /** The source of a sent stream offers a word in every clock, whatever ready says. One that is lost ends the test. */
    public Cosim cannotWait(Stream<?> input) {
        return cannotWait(input, clock -> true);
    }

    /** As above, with gaps such as blanking: {@code offersAt} picks the clocks, counted from 0, that have a word. */
    public Cosim cannotWait(Stream<?> input, LongPredicate offersAt) {
        var use = planner.streams.get(input);
        require(use != null && use.input(), "send a stream before saying that it cannot wait");
        planner.paces.put(input, new Channel.Pace(offersAt, false));
        return this;
    }

    /** Lets a source that cannot wait lose words, which {@link Result#lost} counts. */
    public Cosim mayLose(Stream<?> input) {
        require(
                planner.paces.computeIfPresent(input, (key, pace) -> new Channel.Pace(pace.offersAt(), true)) != null,
                "only a source that cannot wait loses words; call cannotWait first");
        return this;
    }

    /**
     * Exactly these words must come, and no more. They are not kept for the result.
     *
     * @param sideband plain outputs that are read with the stream's words
     */
    public Cosim expect(Stream<?> output, Words words, Data<?>... sideband) {
        return expect(output, WordFormat.of(output, sideband).values(words), sideband);
    }

    /** As above, for a flat run of longs, which the result keeps. */
    public Cosim expect(Stream<?> output, long[] words, Data<?>... sideband) {
        planner.use(output, false, List.of(sideband), Traffic.of(Cutter.over(words), true));
        return this;
    }

    /** As above, without keeping the words for the result. A run may ask for more than one iterator. */
    public Cosim expect(Stream<?> output, Supplier<? extends PrimitiveIterator.OfLong> words, Data<?>... sideband) {
        planner.use(output, false, List.of(sideband), Traffic.of(words, false));
        return this;
    }

    /** Exactly this many words must come, with any values. */
    public Cosim receive(Stream<?> output, long count, Data<?>... sideband) {
        require(count >= 0, "a count of " + count + " words cannot be received");
        planner.use(output, false, List.of(sideband), Traffic.unchecked(count));
        return this;
    }

    /** Takes whatever comes, until the design has been silent for as long as the test {@link #linger}s. */
    public Cosim receive(Stream<?> output, Data<?>... sideband) {
        planner.use(output, false, List.of(sideband), Traffic.unchecked(Traffic.ANY));
        return this;
    }

    /** Hands over the longs of an expected or received stream as they come, instead of keeping them for the result. */
    public Cosim observe(Stream<?> output, LongConsumer observer) {
        return amend(output, traffic -> traffic.observedBy(observer), "expect or receive a stream before observing it");
    }

    /** As {@link #observe}, with each word whole and to be read by name. */
    public Cosim observeWords(Stream<?> output, Consumer<Word> observer) {
        return observe(output, formatOf(output).reader(observer));
    }

    /**
     * Lets the expected words of a stream overtake each other, as behind an arbiter. They keep their order only among
     * those for which {@code queueOf} gives the same number.
     */
    public Cosim interleaved(Stream<?> output, ToIntFunction<long[]> queueOf) {
        return amend(output, traffic -> traffic.interleaved(queueOf), "expect a stream before interleaving it");
    }

    /** As {@link #interleaved}, with each word to be read by name. */
    public Cosim interleavedBy(Stream<?> output, ToIntFunction<Word> queueOf) {
        var format = formatOf(output);
        return interleaved(output, word -> queueOf.applyAsInt(format.word(word)));
    }

    private WordFormat formatOf(Stream<?> stream) {
        var use = planner.streams.get(stream);
        return WordFormat.of(stream, use == null ? List.of() : use.sideband());
    }

    private Cosim amend(Stream<?> output, UnaryOperator<Traffic> change, String otherwise) {
        var use = planner.streams.get(output);
        int run = planner.timetable.run();
        require(
                use != null
                        && !use.input()
                        && use.runs().computeIfPresent(run, (key, old) -> change.apply(old)) != null,
                otherwise);
        return this;
    }

    /** Holds a plain input for the whole test. Those not held stay as near to 0 as their ranges allow. */
    public Cosim hold(Data<?> input, long... word) {
        planner.held.add(Map.entry(input, word));
        return this;
    }

    /**
     * Resets the design after some cycles, whatever it is doing. Streams then start again from their first words,
     * unless later calls give them others. The result tells of the part after the last reset.
     */
    public Cosim resetAfter(long cycles) {
        planner.timetable.cyclesBeforeResets.add(cycles);
        return this;
    }

    /**
     * Holds one domain's reset high for some of its cycles, counted from the last reset of the whole design. Its streams
     * pause, and then go on where they were. A source that cannot wait runs on.
     */
    public Cosim resetAlone(ClockDomain domain, long fromCycle, long cycles) {
        planner.timetable.resetsAlone.add(new Timetable.Span(domain, fromCycle, cycles));
        return this;
    }

    /** The same for the domain of {@code clk}. */
    public Cosim resetAlone(long fromCycle, long cycles) {
        planner.timetable.resetsAlone.add(new Timetable.Span(null, fromCycle, cycles));
        return this;
    }

    /** Holds a clock low for some periods before one of its cycles, counted from the last reset of the whole design. */
    public Cosim stopClock(ClockDomain domain, long beforeCycle, long periods) {
        planner.timetable.stops.add(new Timetable.Span(domain, beforeCycle, periods));
        return this;
    }

    /** The same for {@code clk}. */
    public Cosim stopClock(long beforeCycle, long periods) {
        planner.timetable.stops.add(new Timetable.Span(null, beforeCycle, periods));
        return this;
    }

    /** The chance that the bench pauses a stream in any cycle. */
    public Cosim stalling(double probability) {
        planner.stalls = probability(probability);
        return this;
    }

    /** The same for one stream, which then ignores the general figure. */
    public Cosim stalling(Stream<?> stream, double probability) {
        planner.stallsByStream.put(stream, probability(probability));
        return this;
    }

    /** Chooses the stalls; 1 unless given. */
    public Cosim seed(long seed) {
        planner.seed = seed;
        return this;
    }

    /** The period of {@code clk}. Every clock has 10 ns unless given. */
    public Cosim period(double nanoseconds) {
        planner.timetable.mainPeriod = picoseconds(nanoseconds);
        return this;
    }

    public Cosim period(ClockDomain domain, double nanoseconds) {
        planner.timetable.periods.put(domain, picoseconds(nanoseconds));
        return this;
    }

    /** How many silent cycles of the slowest clock end the test: 200, or 2,000 if a stream's length is unknown. */
    public Cosim linger(long cycles) {
        require(cycles > 0, "linger for at least 1 cycle");
        planner.linger = cycles;
        return this;
    }

    /** How many silent cycles of the slowest clock are a deadlock while words are due. Unless given, it is 10,000 and 2 more for each word of RAM in the design. */
    public Cosim patience(long cycles) {
        require(cycles > 0, "wait for at least 1 cycle");
        planner.patience = cycles;
        return this;
    }

    /** How long a run may take: 10 minutes unless given. */
    public Cosim timeLimit(Duration limit) {
        planner.timeLimit = limit;
        return this;
    }

    /** Is told from time to time how many words the design has taken. */
    public Cosim progress(LongConsumer wordsSent) {
        planner.progress = wordsSent;
        return this;
    }

    /** Writes a VCD file of the run, also of one that fails. */
    public Cosim wave(Path vcd) {
        planner.wave = vcd;
        keepsWave = true;
        return this;
    }

    /** As {@link #wave}, but a run that passes leaves no file. Makes the file's folder if there is none. */
    public Cosim waveOnFailure(Path vcd) {
        planner.wave = vcd;
        keepsWave = false;
        return this;
    }

    /** Throws a {@link SimulationException} at the first wrong word, broken rule or deadlock. */
    public Result run(Engine engine) {
        return verifyOn(engine);
    }

    /** Runs on each engine. They must also agree on the cycle in which every word moves, and on the plain outputs. */
    public Result verifyOn(Engine first, Engine... others) {
        return runner().verifyOn(first, others);
    }

    /**
     * Runs on what synthesis has made of the design, in Icarus Verilog. It writes no waveform.
     *
     * @param netlist one file that holds every module, the top one with the design's name and ports
     */
    public Result runVerilog(Path netlist) {
        return runner().runVerilog(netlist);
    }

    /**
     * Writes the design in rtl/ and sim/, and this test in tb/, whose run.sh needs only GHDL. {@link Regression} has more choices.
     *
     * @param header lines for the top of each VHDL file
     * @return the VHDL files in compile order
     */
    public List<Source> writeFolder(Path folder, String... header) throws IOException {
        return Regression.of(this).writeTo(folder, header);
    }

    /**
     * As above, but rtl/ holds another design, which is a {@link dev.weft.dsl.Subdesign} of this test's or has it as one.
     * Whatever only the test needs goes into tb/.
     */
    public List<Source> writeFolder(Path folder, Design product, String... header) throws IOException {
        return Regression.of(this).shipping(product).writeTo(folder, header);
    }

    Plan plan() {
        return planner.plan(elaborate.apply(target), planner.stalls);
    }

    /** With only the stalls that single streams were given. */
    Plan steadyPlan() {
        return planner.plan(elaborate.apply(target), 0);
    }

    private Runner runner() {
        return new Runner(plan(), planner.seed, keepsWave);
    }

    private static double probability(double value) {
        require(value >= 0 && value < 1, "the chance of a stall is " + value + "; give at least 0 and less than 1");
        return value;
    }

    /** An even number, so that the falling edge has a whole picosecond too. */
    private static long picoseconds(double nanoseconds) {
        require(nanoseconds >= 0.01 && nanoseconds <= 1e6, "a period of " + nanoseconds + " ns is outside 0.01..1e6");
        return 2 * Math.round(nanoseconds * 500);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new BadTestException(problem);
        }
    }
}
