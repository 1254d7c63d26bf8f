package dev.weft.constraints.internal.board;

import dev.weft.dsl.Bool;
import dev.weft.dsl.Component;

final class ResetStretcher extends Component {
    private static final int CYCLES = 16;

    final Bool stretched;

    ResetStretcher() {
        describe("Holds a reset for " + CYCLES + " clocks after its own ends, and after power-up.");
        var resetting = register(true);
        var waited = counter(CYCLES).stepWhen(resetting);
        when(waited.last, () -> resetting.assign(false));
        stretched = output(resetting);
    }
}
