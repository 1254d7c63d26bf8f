package dev.weft.constraints.internal.flow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.dsl.Design;
import dev.weft.dsl.HdlFile;
import dev.weft.dsl.Language;
import dev.weft.dsl.VhdlFile;
import dev.weft.dsl.internal.netlist.External;
import dev.weft.dsl.internal.netlist.Netlists;
import dev.weft.dsl.internal.tool.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A design's VHDL, synthesised to Verilog by GHDL.
 *
 * <pre>{@code
 * var netlist = VerilogNetlist.of(design, folder);
 * cosim.runVerilog(netlist.forSimulation());
 * var area = Xc4v.synthesise(netlist);
 * }</pre>
 *
 * GHDL 2.0 miscompiles some VHDL without a message, so simulate the netlist before you trust a figure from it.
 */
public final class VerilogNetlist {
    static final String FILE = "top.v";

    private static final String STANDARD = "--std=93";
    private static final String BLOCK_RAM = "RAMB16";

    private final Design design;
    private final Path folder;
    private final SortedSet<String> primitives;
    private final String verilog;
    private final boolean hurried;

    private VerilogNetlist(Design design, Path folder, SortedSet<String> primitives, String verilog, boolean hurried) {
        this.design = design;
        this.folder = folder;
        this.primitives = primitives;
        this.verilog = verilog;
        this.hurried = hurried;
    }

    /** Converts a design into top.v in a folder. The flows keep their files there too. */
    public static VerilogNetlist of(Design design, Path folder) throws IOException {
        var files = design.vhdl();
        var primitives = primitives(design, files);
        Files.createDirectories(folder);
        try (var scratch = new Scratch()) {
            String verilog = convert(design.name(), files, scratch.path());
            var netlist = new VerilogNetlist(design, folder, primitives, verilog, false);
            Files.writeString(netlist.file(), verilog, ISO_8859_1);
            return netlist;
        }
    }

    /** As {@link #of}, from the Verilog that Weft itself writes, so that the two languages can be compared. */
    public static VerilogNetlist ofOwnVerilog(Design design, Path folder) throws IOException {
        String verilog = design.hdl(Language.VERILOG).stream()
                .filter(file -> file.use() == HdlFile.Use.RTL)
                .map(HdlFile::text)
                .collect(Collectors.joining());
        var netlist = new VerilogNetlist(
                design, Files.createDirectories(folder), primitives(design, design.vhdl()), verilog, false);
        Files.writeString(netlist.file(), verilog, ISO_8859_1);
        return netlist;
    }

    /** The same for a tuning run: Yosys reads it sooner, and the figures can differ a little. */
    public VerilogNetlist hurried() {
        return new VerilogNetlist(design, folder, primitives, verilog, true);
    }

    /** The Verilog, in which any vendor primitives are instantiated but not defined. */
    public Path file() {
        return folder.resolve(FILE);
    }

    /**
     * Writes the netlist as Yosys understands it, with models of its primitives, in one file for a simulator. GHDL's own
     * text will not do: it starts wires with {@code initial}, which synthesis ignores and a simulator races against.
     */
    public Path forSimulation() throws IOException {
        // Yosys has models of all but the block RAM, and they owe nothing to Weft's.
        String models = primitives.isEmpty() ? "" : "read_verilog -defer +/xilinx/cells_sim.v; ";
        if (primitives.contains(BLOCK_RAM)) {
            try (var model = Objects.requireNonNull(VerilogNetlist.class.getResourceAsStream("ramb16.v"))) {
                Files.write(folder.resolve("ramb16.v"), model.readAllBytes());
            }
            models += "read_verilog -defer ramb16.v; ";
        }
        write(InitialWords.IN_FILES);
        yosys(models + "hierarchy -check -top " + design.name()
                + "; proc; opt_clean; memory_collect; write_verilog -noattr simulation.v");
        return folder.resolve("simulation.v");
    }

    Design design() {
        return design;
    }

    Path folder() {
        return folder;
    }

    Set<String> primitives() {
        return primitives;
    }

    /** Writes the {@link #file} in the form that the next scripts need. */
    void write(InitialWords form) throws IOException {
        Files.writeString(file(), (hurried ? InitialWords.IN_FILES : form).rewrite(verilog, folder), ISO_8859_1);
    }

    /** Runs a script on the netlist. */
    void yosys(String script) throws IOException {
        Program.YOSYS.run(folder, "-q", "-p", "read_verilog " + FILE + "; " + script);
    }

    private static String convert(String top, List<VhdlFile> files, Path folder) throws IOException {
        for (var file : files) {
            if (file.use() != VhdlFile.Use.MODEL) {
                String text = new String(file.bytes(), ISO_8859_1);
                Files.writeString(folder.resolve(file.name()), TopHeavyLiterals.marked(text), ISO_8859_1);
                Program.GHDL.run(folder, "-a", STANDARD, "--work=" + file.library(), "./" + file.name());
            }
        }
        var printed = Program.inParallel(
                List.of("verilog", "vhdl"),
                form -> Program.GHDL.run(folder, "--synth", STANDARD, "--out=" + form, top));
        // GHDL's notes come before the first module.
        return Repairs.apply(printed.get(0).replaceFirst("(?sm)\\A.*?(?=^module )", ""), printed.get(1));
    }

    /** The vendor primitives in the design. Any other black box must bring its VHDL. */
    private static SortedSet<String> primitives(Design design, List<VhdlFile> files) {
        SortedSet<String> primitives = new TreeSet<>();
        for (var unit : Netlists.of(design).hierarchy()) {
            External box = unit.external();
            if (box == null || box.subdesign() || !box.sources().isEmpty()) {
                continue;
            }
            boolean known = files.stream()
                    .anyMatch(file -> file.use() == VhdlFile.Use.MODEL
                            && file.library().equalsIgnoreCase(box.library())
                            && file.name().equalsIgnoreCase(unit.name() + ".vhd"));
            if (!known) {
                throw new DoesNotFitException(unit.name() + " is a black box whose contents are unknown, so it can be"
                        + " neither checked nor counted; give its VHDL with source(...)");
            }
            primitives.add(unit.name());
        }
        return primitives;
    }
}
