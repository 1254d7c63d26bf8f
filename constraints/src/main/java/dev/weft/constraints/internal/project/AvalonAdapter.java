package dev.weft.constraints.internal.project;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Design;
import dev.weft.dsl.Design.TopPort;
import dev.weft.dsl.Signal;
import dev.weft.dsl.Stream;
import dev.weft.dsl.Subdesign;
import dev.weft.dsl.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A core with its streams in Avalon-ST's own form. */
final class AvalonAdapter extends Component {
    /** By name; those that a stream's valid, ready and data give are also here. */
    final Map<String, Signal<?>> ports = new LinkedHashMap<>();

    private final Subdesign core;

    AvalonAdapter(Design design) {
        entity(design.name() + "_st");
        describe(design.name() + " for Qsys: each stream has one data port, and packets are marked at both ends.");
        core = instance("core", new Subdesign(design));
        List<TopPort> others =
                new ArrayList<>(design.ports().subList(2, design.ports().size()));
        for (var stream : StreamPorts.of(design)) {
            adapt(stream);
            others.removeAll(stream.payload());
            List.of("valid", "ready", "last").forEach(role -> stream.port(role).ifPresent(others::remove));
        }
        others.forEach(port -> passOn(port, port.name()));
    }

    private void adapt(StreamPorts inner) {
        String name = inner.name();
        var payload = inner.payload().stream().map(TopPort::name).toList();
        var word = Type.bits(inner.payload().stream().mapToInt(TopPort::width).sum());
        if (payload.size() > 1) {
            describe(name + "_data holds, from its low bits up: " + String.join(", ", payload) + ".");
        }
        var outer = (inner.isSink() ? inputStream(word) : outputStream(word)).named(name);
        if (inner.isSink()) {
            core.drive(name + "_valid", outer.valid);
            core.drive(payload, outer.data);
            outer.ready.assign(core.read(name + "_ready").bit(0));
        } else {
            outer.valid.assign(core.read(name + "_valid").bit(0));
            outer.data.assign(core.read(payload));
            core.drive(name + "_ready", outer.ready);
        }
        ports.putAll(Map.of(name + "_valid", outer.valid, name + "_ready", outer.ready, name + "_data", outer.data));
        inner.port("last").ifPresent(last -> markPackets(inner, outer, last));
    }

    private void markPackets(StreamPorts inner, Stream<?> outer, TopPort last) {
        Bool start = port(inner.name() + "_startofpacket", inner.isSink(), Bool.TYPE);
        passOn(last, inner.name() + "_endofpacket");
        if (!inner.isSink()) {
            var between = register(true).named(inner.name() + "_between_packets");
            when(outer.fire(), () -> between.assign(core.read(last.name()).bit(0)));
            start.assign(between);
        }
    }

    private void passOn(TopPort inner, String name) {
        if (inner.scalar()) {
            passOn(inner, port(name, inner.input(), Bool.TYPE));
        } else {
            passOn(inner, port(name, inner.input(), Type.bits(inner.width())));
        }
    }

    private <T extends Signal<T>> void passOn(TopPort inner, T outer) {
        if (inner.input()) {
            core.drive(inner.name(), outer);
        } else {
            outer.assign(core.read(inner.name()).as(outer.type()));
        }
    }

    private <T extends Signal<T>> T port(String name, boolean input, Type<T> type) {
        T port = (input ? input(type) : output(type)).named(name);
        ports.put(name, port);
        return port;
    }
}
