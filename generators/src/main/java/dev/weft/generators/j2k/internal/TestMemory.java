package dev.weft.generators.j2k.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.Component;
import dev.weft.dsl.Data;
import dev.weft.dsl.Type;

/**
 * For tests: an Avalon-MM slave.
 *
 * @param <C> what the master drives
 * @param <R> what it is given
 */
public abstract class TestMemory<C extends Data<C>, R extends Data<R>> extends Component {
    public final C command;
    public final R response;

    /** The byte address of its first word. */
    public final long base;

    protected TestMemory(Type<C> commands, Type<R> responses, long base) {
        command = input(commands);
        response = output(responses);
        this.base = base;
    }

    /** Bits at random, eight new ones in each clock. */
    protected final Bits dice() {
        comment("Dice: x^31 + x^28 + 1, eight steps in a clock");
        var dice = register(Type.bits(31), Bits.of(31, 0x2545_F491));
        dice.assign(Bits.concat(dice.slice(22, 0), dice.slice(30, 23).xor(dice.slice(27, 20))));
        return dice;
    }
}
