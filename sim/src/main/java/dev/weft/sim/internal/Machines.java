package dev.weft.sim.internal;

import dev.weft.dsl.Design;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.sim.internal.bench.Driver;
import dev.weft.sim.internal.bench.Outcome;
import dev.weft.sim.internal.bench.Plan;
import dev.weft.sim.internal.jvm.JvmMachine;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The one place where benches meet the Java engine. */
public final class Machines {
    /** A machine lasts as long as its design. While it runs it is not here, so no two runs share one. */
    private static final Map<Design, JvmMachine> IDLE = Collections.synchronizedMap(new WeakHashMap<>());

    private Machines() {}

    /** Runs a bench. A design that has run before is not compiled again, by Weft or by HotSpot. */
    public static Outcome run(Plan plan) {
        if (plan.wave() != null) {
            return Driver.run(plan, () -> java(plan.design(), plan.wave()));
        }
        var machine = new AtomicReference<JvmMachine>();
        var outcome = Driver.run(plan, () -> {
            machine.set(atPowerUp(plan.design()));
            return machine.get();
        });
        IDLE.put(plan.design(), machine.get());
        return outcome;
    }

    private static JvmMachine atPowerUp(Design design) {
        var idle = IDLE.remove(design);
        if (idle == null) {
            return new JvmMachine(Netlists.of(design), null);
        }
        idle.powerUp();
        return idle;
    }

    /** Compiles a design, with its ports laid out by {@code new Pins(Netlists.of(design))} and a VCD if one is wanted. */
    public static Machine java(Design design, @Nullable Path wave) {
        return new JvmMachine(Netlists.of(design), wave);
    }
}
