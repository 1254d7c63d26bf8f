package dev.weft.constraints.internal.flow;

import dev.weft.constraints.internal.flow.MappedNetlist.Cost;
import dev.weft.constraints.internal.flow.Synthesis.Figure;
import dev.weft.constraints.internal.flow.Synthesis.Totals;
import dev.weft.dsl.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Maps a netlist to Virtex-4 cells with Yosys. Nothing is placed, so there is no clock figure. */
public final class Xc4v implements OpenFlow {
    public static final OpenFlow FLOW = new Xc4v();

    /**
     * The area of the better of Yosys's two LUT mappings.
     *
     * @param luts LUT sites: inverters, LUT RAM and shift registers are included
     */
    public record Area(int luts, int ffs, int dsp48, int ramb16, List<Share> shares) {
        /** A slice has as many flip-flops as LUTs, so whichever a design needs more of decides its size. */
        public int cells() {
            return Math.max(luts, ffs);
        }
    }

    /** Yosys gives each flip-flop an inverter of its own. As plain gates they merge, as they would in ISE. */
    private static final String INVERTER = "module INV(input I, output O); \\$_NOT_ n(.A(I), .Y(O)); endmodule\n";

    /** Exchanges the terms of an adder that has a carry in. */
    private static final String EXCHANGE = """
            (* techmap_celltype = "$alu" *)
            module exchange(A, B, CI, BI, X, Y, CO);
              parameter A_SIGNED = 0, B_SIGNED = 0, A_WIDTH = 1, B_WIDTH = 1, Y_WIDTH = 1, _TECHMAP_CONSTMSK_CI_ = 0;
              input [A_WIDTH - 1:0] A;
              input [B_WIDTH - 1:0] B;
              input CI, BI;
              output [Y_WIDTH - 1:0] X, Y, CO;
              wire _TECHMAP_FAIL_ = _TECHMAP_CONSTMSK_CI_;
              \\$alu #(.A_SIGNED(B_SIGNED), .B_SIGNED(A_SIGNED), .A_WIDTH(B_WIDTH), .B_WIDTH(A_WIDTH), .Y_WIDTH(Y_WIDTH))
                _TECHMAP_REPLACE_(.A(B), .B(A), .CI(CI), .BI(BI), .X(X), .Y(Y), .CO(CO));
            endmodule
            """;

    private Xc4v() {}

    @Override
    public Target usualTarget() {
        return Target.VIRTEX4;
    }

    @Override
    public boolean places() {
        return false;
    }

    @Override
    public Synthesis measure(VerilogNetlist netlist, int seeds) throws IOException {
        var area = synthesise(netlist);
        var figures = List.of(
                new Figure("cells", "Cells", area.cells()),
                new Figure("luts", "LUT sites", area.luts()),
                new Figure("ffs", "Flip-flops", area.ffs()),
                new Figure("dsp48", "DSP48", area.dsp48()),
                new Figure("ramb16", "RAMB16", area.ramb16()));
        var totals =
                new Totals(area.cells(), area.luts(), area.ffs(), area.dsp48(), area.ramb16(), OptionalDouble.empty());
        return new Synthesis(figures, totals, List.of("luts", "ffs", "dsp48", "ramb16"), area.shares(), List.of());
    }

    @Override
    public List<String> tools() throws IOException {
        return List.of(Program.GHDL.version(), Program.YOSYS.version());
    }

    public static Area synthesise(VerilogNetlist netlist) throws IOException {
        return synthesise(netlist, UnaryOperator.identity());
    }

    /**
     * The area if chance favoured every {@link dev.weft.dsl.Num#plusOrMinus}, which is the one to hold Weft's Verilog to. In
     * GHDL's netlist Yosys orders such an adder's terms by a hash of their names, and one order costs a LUT more for each bit.
     */
    public static Area synthesiseWithTermsInOrder(VerilogNetlist netlist) throws IOException {
        Files.writeString(netlist.folder().resolve("exchange.v"), EXCHANGE);
        return synthesise(
                netlist,
                synth -> synth + " -run :map_memory; techmap -max_iter 1 -map exchange.v w:*_choice* %co:+$alu[A]; "
                        + synth + " -run map_memory:");
    }

    private static Area synthesise(VerilogNetlist netlist, UnaryOperator<String> script) throws IOException {
        netlist.write(InitialWords.SPLIT);
        Files.writeString(netlist.folder().resolve("inverter.v"), INVERTER);
        return Collections.min(
                Program.inParallel(List.of("", "-nowidelut"), option -> map(netlist, option, script)),
                Comparator.comparingInt(Area::cells).thenComparingInt(Area::luts));
    }

    private static Area map(VerilogNetlist netlist, String option, UnaryOperator<String> script) throws IOException {
        String top = netlist.design().name();
        String json = "xc4v" + option + ".json";
        netlist.yosys(script.apply("synth_xilinx -family xc4v -flatten -noiopad " + option + " -top " + top)
                + "; techmap -map inverter.v; opt_merge; opt_clean; hierarchy -purge_lib; write_json " + json);
        var mapped = new MappedNetlist(netlist, json);
        var total = mapped.total(Xc4v::cost);
        return new Area(
                total.getOrDefault("luts", 0),
                total.getOrDefault("ffs", 0),
                total.getOrDefault("dsp48", 0),
                total.getOrDefault("ramb16", 0),
                mapped.shares(Xc4v::cost));
    }

    static Cost cost(String cell) {
        return switch (cell) {
            case "LUT1", "LUT2", "LUT3", "LUT4", "INV", "$_NOT_" -> new Cost("luts", 1);
            case "SRL16", "SRL16E", "SRLC16E", "RAM16X1S" -> new Cost("luts", 1);
            case "RAM16X1D", "RAM32X1S" -> new Cost("luts", 2);
            case "RAM64X1S" -> new Cost("luts", 4);
            case "DSP48" -> new Cost("dsp48", 1);
            case "RAMB16" -> new Cost("ramb16", 1);
            case "MUXCY", "XORCY", "MUXF5", "MUXF6", "MUXF7", "MUXF8", "MULT_AND", "BUFG", "VCC", "GND" ->
                new Cost("luts", 0);
            default -> {
                if (!cell.startsWith("FD")) {
                    throw new FlowException("yosys left a cell " + cell + ", whose area on a Virtex-4 is not known");
                }
                yield new Cost("ffs", 1);
            }
        };
    }
}
