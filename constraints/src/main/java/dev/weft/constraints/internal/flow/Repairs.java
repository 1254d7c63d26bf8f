package dev.weft.constraints.internal.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Mends what GHDL 2.0 gets wrong when it prints a netlist as Verilog. Three faults cannot be mended from the text:
 * {@code integer - signed} has its operands swapped, a narrowing signed {@code resize} loses the sign, and Verilog's
 * keywords stay names. Weft's own VHDL has none of those.
 */
final class Repairs {
    private record Rewrite(Pattern fault, String repair) {
        Rewrite(String fault, String repair) {
            this(Pattern.compile(fault, Pattern.MULTILINE), repair);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            // An arithmetic shift is printed as a logical one.
            new Rewrite("(\\$signed\\([^()]*\\)) >> ", "$1 >>> "),
            // An absolute value is left in VHDL.
            new Rewrite(
                    "(\\w+) <= std_logic_vector\\(abs \\$signed\\((\\w+)\\)\\);",
                    "assign $1 = \\$signed($2) < 0 ? -$2 : $2;"),
            // Only a comment says that these are signed. That makes a quotient wrong, and a product three times as big.
            new Rewrite("= (\\S+) ([*/%]) (\\S+); // s(?:mul|div|rem)", "= \\$signed($1) $2 \\$signed($3);"),
            // To extend a constant past 64 bits, its sign is picked out of the literal, which is no Verilog.
            new Rewrite("\\{\\d+'b([01])[01]*\\[\\d+]}", "{1'b$1}"),
            // A primitive gets an empty module, which would hide the library's.
            new Rewrite("^module \\w+\\n[^;]*;\\nendmodule\\n", ""));

    /** A constant of more than 32 bits is printed in quotes, which Verilog reads as characters. */
    private static final Pattern QUOTED = Pattern.compile("\"([01XZ]+)\"");

    private static final Pattern ARM = Pattern.compile(" +\\d+'b[01]+: (\\w+) <=.*");
    private static final Pattern SELECTION =
            Pattern.compile("with \\w+ select (\\w+) <=[^;]*?\\n\\s*([^\\n;]*) when others;");
    private static final Pattern BITS = Pattern.compile("[\"']([01XZU-]+)[\"']");
    private static final Pattern FILL = Pattern.compile("\\((\\d+) downto 0 => '(.)'\\)");

    private Repairs() {}

    /** @param vhdl the same netlist printed as VHDL, where each selection still has its default */
    static String apply(String verilog, String vhdl) {
        String text = QUOTED.matcher(withDefaults(verilog, vhdl)).replaceAll(bits -> sized(bits.group(1)));
        for (var rewrite : REWRITES) {
            text = rewrite.fault().matcher(text).replaceAll(rewrite.repair());
        }
        return TopHeavyLiterals.restored(text);
    }

    /** A case statement loses its default arm, and so becomes a latch. */
    private static String withDefaults(String verilog, String vhdl) {
        Map<String, String> defaults = new HashMap<>();
        SELECTION
                .matcher(vhdl)
                .results()
                .forEach(each -> defaults.put(each.group(1), value(each.group(2).strip())));
        var text = new StringBuilder();
        String previous = "";
        for (String line : verilog.lines().toList()) {
            var arm = ARM.matcher(previous);
            if (line.strip().equals("endcase") && arm.matches() && defaults.containsKey(arm.group(1))) {
                text.append("      default: %s <= %s;\n".formatted(arm.group(1), defaults.get(arm.group(1))));
            }
            text.append(line).append('\n');
            previous = line;
        }
        return text.toString();
    }

    private static String value(String vhdl) {
        var bits = BITS.matcher(vhdl);
        var fill = FILL.matcher(vhdl);
        if (bits.matches()) {
            return sized(bits.group(1).replaceAll("[U-]", "X"));
        } else if (fill.matches()) {
            return "{" + (Integer.parseInt(fill.group(1)) + 1) + "{1'b" + fill.group(2) + "}}";
        }
        // The VHDL printer alone puts this before the top's ports.
        return vhdl.replaceFirst("^wrap_", "");
    }

    private static String sized(String bits) {
        return bits.length() + "'b" + bits;
    }
}
