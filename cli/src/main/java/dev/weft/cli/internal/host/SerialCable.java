package dev.weft.cli.internal.host;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.weft.constraints.internal.board.LinkException;
import dev.weft.constraints.internal.board.SerialLine;
import dev.weft.models.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A serial port of this computer, with eight data bits, no parity, one stop bit and no flow control. */
public final class SerialCable implements SerialLine, AutoCloseable {
    /** Linux counts a read's time-out in tenths of a second, in one byte, so a long one is made of short ones. */
    private static final int POLL_MILLIS = 100;

    private final SerialPort port;
    private final Duration patience;

    /** {@code patience} is the silence after which a read gives up. */
    public SerialCable(String name, int baud, Duration patience) {
        this.patience = patience;
        port = find(name);
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, POLL_MILLIS, 0);
        if (!port.openPort()) {
            throw new BadInputException("cannot open " + name + " at " + baud + " baud (system error "
                    + port.getLastErrorCode()
                    + "); close any terminal that uses it, and on Linux join the group dialout"
                    + others());
        }
        port.flushIOBuffers();
    }

    private static SerialPort find(String name) {
        Path file = Path.of(name);
        // The library would take a path that does not exist for the port of the same last name.
        boolean astray =
                Files.isRegularFile(file) || Files.isDirectory(file) || (name.contains("/") && !Files.exists(file));
        try {
            if (!astray) {
                return SerialPort.getCommPort(name);
            }
        } catch (SerialPortInvalidPortException unknown) {
            // Reported below.
        }
        throw new BadInputException(name + " is not a serial port; give one such as /dev/ttyUSB0 or COM3" + others());
    }

    private static String others() {
        var ports = SerialPort.getCommPorts();
        return ports.length == 0
                ? ""
                : Arrays.stream(ports)
                        .map(SerialPort::getSystemPortPath)
                        .collect(Collectors.joining(", ", ". This computer has ", ""));
    }

    @Override
    public void write(byte[] bytes) {
        if (bytes.length > 0 && port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw lost();
        }
    }

    @Override
    public byte[] read() {
        byte[] buffer = new byte[4096];
        long start = System.nanoTime();
        int count;
        do {
            count = port.readBytes(buffer, buffer.length);
        } while (count == 0 && System.nanoTime() - start < patience.toNanos());
        if (count < 0) {
            throw lost();
        }
        return Arrays.copyOf(buffer, count);
    }

    private LinkException lost() {
        return new LinkException(port.getSystemPortPath() + " has gone; check the cable, and try again");
    }

    @Override
    public void close() {
        port.closePort();
    }
}
