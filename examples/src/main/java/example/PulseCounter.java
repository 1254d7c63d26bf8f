package example;

import static dev.weft.dsl.NumType.range;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;

/** Counts the cycles in which {@code pulse} is high, and starts again at {@code size}. */
final class PulseCounter extends Component {
    final Bool pulse = input(Bool.TYPE);
    final Num count;

    PulseCounter(int size) {
        var value = register(range(0, size - 1), 0);
        when(pulse, () -> value.assign(value.plus(1).modulo(size)));
        count = output(value);
    }
}
