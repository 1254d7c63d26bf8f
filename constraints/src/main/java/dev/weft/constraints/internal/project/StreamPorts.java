package dev.weft.constraints.internal.project;

import dev.weft.dsl.Design;
import dev.weft.dsl.Design.TopPort;
import dev.weft.dsl.internal.netlist.Handshake;
import dev.weft.dsl.internal.netlist.Netlists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A stream of a top entity.
 *
 * @param ports all that begin with its name, which takes in those that ride along with its words
 */
record StreamPorts(String name, List<TopPort> ports) {
    private static final Set<String> CONTROLS =
            Set.of("valid", "ready", "last", "empty", "startofpacket", "endofpacket");

    static List<StreamPorts> of(Design design) {
        var names =
                Netlists.of(design).handshakes().stream().map(Handshake::name).toList();
        return names.stream()
                .map(name -> new StreamPorts(
                        name,
                        design.ports().stream()
                                .filter(port -> owner(port, names).equals(name))
                                .toList()))
                .filter(stream ->
                        stream.port("valid").isPresent() && stream.port("ready").isPresent())
                .toList();
    }

    private static String owner(TopPort port, List<String> streams) {
        return streams.stream()
                .filter(name -> port.name().startsWith(name + "_"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    boolean isSink() {
        return port("valid").orElseThrow().input();
    }

    /** What follows the stream's name in a port's. */
    String role(TopPort port) {
        return port.name().substring(name.length() + 1);
    }

    Optional<TopPort> port(String role) {
        return ports.stream().filter(port -> role(port).equals(role)).findFirst();
    }

    List<TopPort> payload() {
        return ports.stream()
                .filter(port -> port.input() == isSink() && !CONTROLS.contains(role(port)))
                .toList();
    }

    /** Avalon-ST has one data port, and marks both ends of a packet or neither. */
    boolean isAvalon() {
        return payload().size() <= 1 && port("last").isEmpty();
    }
}
