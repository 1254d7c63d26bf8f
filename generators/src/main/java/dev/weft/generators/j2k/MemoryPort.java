package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.signed;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/**
 * An Avalon-MM master of 32-bit words, with waitrequest and pipelined reads.
 *
 * @param base the byte address at which the buffer's memory begins. Its two low bits are ignored
 */
public record MemoryPort(Command command, Response response, Num base) {
    /** The master's outputs. The address counts bytes. */
    public record Command(Num address, Bool read, Bool write, Num writedata) implements Bundle<Command> {
        public static final Type<Command> TYPE =
                Type.bundle(Command.class, unsigned(32), Bool.TYPE, Bool.TYPE, signed(32));
    }

    /** The master's inputs. */
    public record Response(Bool waitrequest, Bool readdatavalid, Num readdata) implements Bundle<Response> {
        public static final Type<Response> TYPE = Type.bundle(Response.class, Bool.TYPE, Bool.TYPE, signed(32));
    }

    /** Names these ports of an outer component, and joins them to an instance's. */
    MemoryPort exporting(MemoryPort inner) {
        command.named("avm").assign(inner.command);
        inner.response.assign(response.named("avm"));
        inner.base.assign(base.named("memory_base"));
        return this;
    }
}
