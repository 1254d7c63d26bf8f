package dev.weft.dsl.internal.netlist;

import java.util.List;
import java.util.function.UnaryOperator;

/** A stream among a module's ports. While valid is high and ready low, valid and the data must hold, except in reset. */
public record Handshake(String name, Net valid, Net ready, List<Net> data, Net clock, Net reset, Origin origin) {
    public Handshake map(UnaryOperator<Net> to) {
        return new Handshake(
                name,
                to.apply(valid),
                to.apply(ready),
                data.stream().map(to).toList(),
                to.apply(clock),
                to.apply(reset),
                origin);
    }
}
