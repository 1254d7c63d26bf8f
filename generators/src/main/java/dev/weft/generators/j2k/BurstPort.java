package dev.weft.generators.j2k;

import static dev.weft.dsl.NumType.range;
import static dev.weft.dsl.NumType.unsigned;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Bool;
import dev.weft.dsl.Bundle;
import dev.weft.dsl.Num;
import dev.weft.dsl.Type;

/**
 * An Avalon-MM master with waitrequest, pipelined reads and bursts of up to {@link #LONGEST} words. A word holds four
 * indices, and has 64 bits, or 128 if an index has more than 16.
 *
 * @param base the byte address at which the memory begins: a multiple of the bytes in the longest burst. Its bits below
 *     those are ignored
 */
public record BurstPort(Command command, Response response, Num base) {
    public static final int LONGEST = 16;

    /** The master's outputs. The address counts bytes. With {@code burstcount} it holds throughout a burst. */
    public record Command(Num address, Num burstcount, Bool read, Bool write, Bits writedata)
            implements Bundle<Command> {
        public static Type<Command> type(int wordBits) {
            return Type.bundle(Command.class)
                    .with(Command::address, unsigned(32))
                    .with(Command::burstcount, range(0, LONGEST))
                    .with(Command::writedata, Type.bits(wordBits));
        }
    }

    /** The master's inputs. */
    public record Response(Bool waitrequest, Bool readdatavalid, Bits readdata) implements Bundle<Response> {
        public static Type<Response> type(int wordBits) {
            return Type.bundle(Response.class).with(Response::readdata, Type.bits(wordBits));
        }
    }

    public int wordBits() {
        return command.writedata().width();
    }

    /** Joins this port of an instance to ports of the component that holds it, and names those. */
    public BurstPort exportedAs(Command outerCommand, Response outerResponse, Num outerBase) {
        outerCommand.named("avm").assign(command);
        response.assign(outerResponse.named("avm"));
        base.assign(outerBase.named("memory_base"));
        return new BurstPort(outerCommand, outerResponse, outerBase);
    }
}
