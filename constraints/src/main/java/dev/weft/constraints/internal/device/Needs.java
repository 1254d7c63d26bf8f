package dev.weft.constraints.internal.device;

import dev.weft.dsl.Design;
import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.dsl.internal.netlist.Op;
import dev.weft.dsl.internal.netlist.Unit;
import dev.weft.dsl.internal.pass.Prune;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The block RAMs and multipliers that a design needs, counted from its netlist. Tables of constants are left out, since
 * a synthesis tool may put them in block RAM or in logic as room allows. So is whatever a black box of your own holds.
 */
public final class Needs {
    /** An operand of fewer bits makes a product no dearer than an adder or two. */
    private static final int NARROWEST_OPERAND = 3;

    private final Family family;
    private final Map<String, Long> blockRams = new LinkedHashMap<>();
    private long multipliers;

    private Needs(Family family) {
        this.family = family;
    }

    /** The design must not be for the generic target, which has no blocks to count. */
    public static Needs of(Design design) {
        return of(
                design,
                Family.of(design.target())
                        .orElseThrow(() -> new IllegalArgumentException("the generic target has no blocks to count")));
    }

    /** In a family's blocks, which suits a design for the generic target too. */
    public static Needs of(Design design, Family family) {
        var needs = new Needs(family);
        needs.countDesign(Netlists.of(design));
        return needs;
    }

    public Family family() {
        return family;
    }

    public long blockRams() {
        return blockRams.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The block RAMs in each instance of the top entity that has any, and under its own name those in no instance. */
    public Map<String, Long> blockRamsByInstance() {
        return new LinkedHashMap<>(blockRams);
    }

    /** In the unit of {@link Family#multiplier()}. */
    public long multipliers() {
        return multipliers;
    }

    private void countDesign(Unit design) {
        design.subdesigns().forEach(this::countDesign);
        // What only an assertion or a primitive's model reads never reaches the VHDL.
        Unit top = Prune.apply(design, false);
        count(top, top.name());
        for (var instance : top.instances()) {
            instance.unit().hierarchy().forEach(unit -> count(unit, instance.name()));
        }
    }

    private void count(Unit unit, String owner) {
        External external = unit.external();
        if (external != null && external.library().equals("unisim")) {
            if (unit.name().equals("RAMB16")) {
                blockRams.merge(owner, 1L, Long::sum);
            }
            multipliers += unit.name().equals("DSP48") ? 1 : 0;
        }
        for (Net net : unit.nets()) {
            if (net.op() instanceof Op.Memory memory && memory.style() == Op.Memory.Style.BLOCK) {
                blockRams.merge(owner, family.blockRams(memory.depth(), net.width()), Long::sum);
            } else if (net.op() == Op.Arithmetic.MULTIPLY
                    && net.operands().stream().allMatch(Needs::isWide)) {
                Net a = net.operand(0);
                Net b = net.operand(1);
                multipliers += family.multipliers(
                        a.width(), a.type().signed(), b.width(), b.type().signed());
            }
        }
    }

    private static boolean isWide(Net operand) {
        BigInteger constant = operand.constant();
        return operand.width() >= NARROWEST_OPERAND
                && (constant == null || constant.abs().bitCount() > 1);
    }
}
