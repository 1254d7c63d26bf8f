package dev.weft.constraints.internal.board;

import static dev.weft.dsl.NumType.unsigned;

import dev.weft.constraints.internal.UnusableInputException;
import dev.weft.constraints.internal.device.Board;
import dev.weft.constraints.internal.device.Pin;
import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.ClockDomain;
import dev.weft.dsl.Component;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Subdesign;
import dev.weft.dsl.Type;
import dev.weft.dsl.parts.Fifo;
import dev.weft.dsl.parts.RegisterSlice;
import dev.weft.dsl.parts.Serializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The top level of a board: a core behind the serial port, where {@link Host} finds it.
 *
 * <pre>
 * uart_rx -> receiver -> decoder -> queue -> gatherer -> core -> splitter -> encoder -> transmitter -> uart_tx
 *                                     \------------------ credits ------------/
 * </pre>
 */
public final class BoardTop extends Component {
    private static final int FEWEST_CLOCKS_PER_BIT = 8;
    private static final double BAUD_TOLERANCE = 0.02;

    /** The button, at the level that the board gives it. */
    public final Bool button;

    public final Bool uartRx = asynchronousInput();
    public final Bool uartTx = output(Bool.TYPE);

    /** From bit 0: a heartbeat, bytes from the host, bytes to it, and an error. */
    public final Bits led;

    private final Board board;
    private final int clocksPerBit;

    /** What the LEDs show beside the heartbeat. */
    private record Status(Bool receiving, Bool sending, Bool error) {}

    /** The bytes for the host, and whether the line or the core has an error. */
    private record Session(Stream<Bits> toHost, Bool error) {}

    /** Refuses a baud rate that the board's clock cannot make. */
    public BoardTop(LinkedCore core, Board board, int baud) {
        this.board = board;
        clocksPerBit = clocksPerBit(board, baud);
        entity(core.design.name() + "_board");
        describe(core.design.name() + " on the " + board.name() + ", behind a serial port at " + baud + " baud.");
        led = output(Type.bits(board.leds().size()));
        button = domain().reset().named(buttonPort());

        comment("The reset starts and ends on a clock edge, and also follows power-up.");
        var released = synchronize(board.reset().activeLow() ? button : button.not());
        within(stretched("button", released.not()), () -> show(link(core)));
    }

    /** By port, the pin of each bit. */
    public Map<String, List<Pin>> pins() {
        return Map.ofEntries(
                Map.entry("clk", List.of(board.clock())),
                Map.entry(buttonPort(), List.of(board.reset())),
                Map.entry("uart_rx", List.of(board.uartRx())),
                Map.entry("uart_tx", List.of(board.uartTx())),
                Map.entry("led", board.leds()));
    }

    private String buttonPort() {
        return board.reset().activeLow() ? "reset_n" : "reset";
    }

    private static int clocksPerBit(Board board, int baud) {
        double exact = board.clockMhz() * 1e6 / baud;
        int clocks = (int) Math.round(exact);
        if (baud < 1 || clocks < FEWEST_CLOCKS_PER_BIT || Math.abs(clocks / exact - 1) > BAUD_TOLERANCE) {
            throw new UnusableInputException(String.format(
                    Locale.ROOT,
                    "the %s's clock cannot make %d baud; give a rate up to %.0f that divides the clock to within 2 %%",
                    board.name(),
                    baud,
                    Math.floor(board.clockMhz() * 1e6 / FEWEST_CLOCKS_PER_BIT)));
        }
        return clocks;
    }

    /** The board's clock, with a reset that outlasts its cause. */
    private ClockDomain stretched(String name, Bool cause) {
        var stretcher = inDomain(domain().withReset(cause), () -> instance(name, new ResetStretcher()));
        return domain().withReset(stretcher.stretched);
    }

    private Status link(LinkedCore core) {
        comment("The serial port, which only the button resets");
        var receiver = instance(new UartReceiver(clocksPerBit));
        receiver.rx.assign(uartRx);
        var decoder = instance(new LinkDecoder());
        decoder.arrived.assign(receiver.arrived);
        decoder.data.assign(receiver.data);
        var transmitter = instance(new UartTransmitter(clocksPerBit));
        uartTx.assign(transmitter.tx);

        comment("The host can reset all the rest.");
        var restartable = stretched("restart", domain().reset().or(decoder.restart));
        var session = inDomain(restartable, () -> session(core, decoder, receiver.damaged));
        // A byte that is on its way finishes, even through a restart.
        transmitter.in.assign(session.toHost.registered());
        return new Status(receiver.arrived, transmitter.in.valid, session.error);
    }

    private Session session(LinkedCore linked, LinkDecoder decoder, Bool damaged) {
        comment("From the host to the core. The host sends no more than the queue has room for.");
        var queue = instance(new Fifo<>(Symbol.TYPE, Link.QUEUE_BYTES));
        var fault = register(false);
        queue.in.valid.assign(decoder.decoded.and(queue.in.ready));
        queue.in.data.assign(decoder.symbol);
        when(damaged.or(decoder.decoded.and(queue.in.ready.not())), () -> fault.assign(true));
        var gatherer = instance(new WordGatherer(linked.word.bytes(), linked.sideband.bytes()));
        gatherer.in.assign(queue.out);

        var design = linked.design;
        var core = instance(new Subdesign(design));
        // A board has one oscillator, so the core's other domains share it, and the reset.
        design.domains().stream().skip(1).forEach(other -> core.domainOf(other).assign(domain()));
        core.drive(linked.in.valid(design), gatherer.out.valid);
        core.drive(linked.word.ports(), gatherer.out.data);
        core.drive(linked.sideband.ports(), gatherer.sideband);
        gatherer.out.ready.assign(core.read(linked.in.ready(design)).bit(0));

        comment("From the core to the host");
        var result = core.read(linked.result.ports());
        var slice = instance(new RegisterSlice<>(result.type()));
        slice.in.valid.assign(core.read(linked.out.valid(design)).bit(0));
        slice.in.data.assign(result);
        core.drive(linked.out.ready(design), slice.in.ready);
        core.tieOthersLow();
        var splitter = instance(new Serializer<>(Type.bits(8), linked.result.bytes()));
        splitter.in.assign(slice.out.map(
                (Bits bits) -> bits.extend(8 * linked.result.bytes()).as(splitter.in.type())));
        var encoder = instance(new LinkEncoder(linked.fingerprint));
        encoder.in.assign(splitter.out);
        encoder.tag.assign(decoder.tag);
        encoder.consumed.assign(queue.out.fire());
        encoder.fault.assign(fault);

        boolean reportsErrors =
                design.ports().stream().anyMatch(port -> port.name().equals("error") && !port.input());
        var failing = delayFlag(reportsErrors ? fault.or(anyOf(core.read("error"))) : fault);
        return new Session(encoder.out, failing);
    }

    private static Bool anyOf(Bits bits) {
        return bits.width() == 1 ? bits.bit(0) : bits.is(0).not();
    }

    private void show(Status status) {
        comment("The LEDs. A byte lights one until the next flicker, some tens of milliseconds away.");
        int bits = (int) Math.round(Math.log(board.clockMhz() * 1e6) / Math.log(2));
        var uptime = register(unsigned(bits), 0);
        uptime.assign(uptime.plus(1).modulo(uptime.type()));
        var flicker = delay(uptime.bit(bits - 4), 1).named("before_flicker").xor(uptime.bit(bits - 4));
        var receiving = register(false);
        var sending = register(false);
        receiving.assign(status.receiving.or(receiving.and(flicker.not())));
        sending.assign(status.sending.or(sending.and(flicker.not())));

        var lights = List.of(uptime.bit(bits - 1), receiving, sending, status.error);
        List<Bool> levels = new ArrayList<>();
        for (Pin pin : board.leds()) {
            Bool lit = levels.size() < lights.size() ? lights.get(levels.size()) : Bool.of(false);
            levels.add(0, pin.activeLow() ? lit.not() : lit);
        }
        led.assign(levels.isEmpty() ? Bits.of(0, 0) : Bits.concat(levels));
    }
}
