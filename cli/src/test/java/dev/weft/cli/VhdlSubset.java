package dev.weft.cli;

import dev.weft.dsl.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Holds one file to the VHDL that XST's old parser and Quartus II 13.0 are known to build rightly; docs/vendors.md gives
 * the reasons. It reads the text, so it shares no mistake with the back end. What VHDL-93 itself forbids is left to GHDL.
 */
final class VhdlSubset {
    private static final Map<String, String> BANNED = Map.ofEntries(
            Map.entry("an extended identifier", "\\\\"),
            Map.entry("time or a file", "\\b(after|wait|file|textio)\\b|: time\\b"),
            Map.entry("a record", "\\brecord\\b"),
            Map.entry("a variable", "\\bvariable\\b"),
            Map.entry("a loop", "\\bloop\\b"),
            Map.entry("division or a power", "/(?!=)|\\b(mod|rem)\\b|\\*\\*"),
            Map.entry("an integer signal", "\\bsignal \\w+ : (integer|natural)\\b|: (in|out) (integer|natural)\\b"),
            Map.entry("a product with an integer", "\\* -?\\d|\\b\\d+ \\*"),
            Map.entry("an aggregate over a range attribute", "'range =>"),
            Map.entry(
                    "an array that is no row of vectors",
                    "\\barray (?!\\(\\d+ (down)?to \\d+\\) of (signed|unsigned|std_logic))"),
            Map.entry("a slice with a run-time bound", "(?<!\\(\\d{1,9}) downto | downto (?!-?\\d+\\))"),
            Map.entry("a two-way port", ": (inout|buffer)\\b"),
            Map.entry("a clock that is no rising edge", "falling_edge|'event"),
            Map.entry("another package", "\\buse (?!ieee\\.(std_logic_1164|numeric_std)\\.all|(entity )?unisim\\.)"),
            Map.entry("a primitive's name", "\\bentity (dff|latch|carry|global|lcell|soft|exp|or2) is"),
            Map.entry(
                    "an unknown attribute",
                    "\\battribute (?!(ram_?style|rom_?style|use_dsp48|multstyle|shreg_extract) )"));

    private static final Pattern STEP =
            Pattern.compile("\\bend if;|\\b(if|elsif) (.*?) then|\\belse\\b|(\\w+)(\\([^;]*?\\))? <= ([^;]*);");

    /** A shared variable's declaration, its attribute, or a write to it. */
    private static final Pattern SHARED = Pattern.compile(
            "shared variable (\\w+) :| of (\\w+) : variable |(?<=(?:then|else|;) )(\\w+)\\([^;]*?\\) := ");

    /** An assignment of a clocked process, under its conditions. That of an {@code else} is "not". */
    private record Clocked(String target, String value, List<String> conditions) {
        boolean isReset() {
            return conditions.stream().anyMatch(condition -> condition.matches("(\\w+_)?rst = '1'"));
        }
    }

    private final String text;
    private final Map<String, String> types = new HashMap<>();
    private final List<Clocked> clocked = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private VhdlSubset(String file) {
        text = withRamsAsSignals(
                file.replaceAll("--.*", "").replaceAll("\\s+", " ").toLowerCase(Locale.ROOT));
        all("(?:signal (\\w+) :|(\\w+) : (?:in|out)) (\\w+(?:\\(\\d+)?)", text)
                .forEach(found -> types.put(found.group(found.group(1) == null ? 2 : 1), found.group(3)));
    }

    /** A very large block RAM is a shared variable, and is held to the rules of one that is a signal. */
    private static String withRamsAsSignals(String original) {
        var rams = names("attribute ram_?style of (\\w+) : variable is \"(?:block|m4k)", original);
        return SHARED.matcher(original).replaceAll(found -> {
            String ram = found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3);
            return Matcher.quoteReplacement(
                    rams.contains(ram)
                            ? found.group()
                                    .replaceFirst("(shared )?variable ", "signal ")
                                    .replace(" := ", " <= ")
                            : found.group());
        });
    }

    /** Each rule that the file breaks, with the place. */
    static List<String> faults(String file, Target target) {
        var subset = new VhdlSubset(file);
        all("[^\\n -~]", file).forEach(found -> subset.fault("a character outside ASCII", found.group()));
        BANNED.forEach((rule, pattern) -> all(pattern, subset.text).forEach(found -> subset.fault(rule, found)));
        subset.checkWidths();
        all("\\bprocess \\((.*?)\\) begin (.*?) end process", subset.text).forEach(subset::checkProcess);
        subset.checkStates();
        subset.checkMemories(target);
        return subset.faults;
    }

    private void checkWidths() {
        for (var range : all("\\((\\d+) downto (-?\\d+)\\)", text)) {
            if (number(range, 1) < number(range, 2) || number(range, 2) < 0) {
                fault("a null range", range);
            }
        }
        for (var resize : all("\\bresize\\((\\w+), (\\d+)\\)", text)) {
            String[] type = types.getOrDefault(resize.group(1), "").split("\\(", -1);
            if (type[0].equals("signed") && Integer.parseInt(type[1]) >= number(resize, 2)) {
                fault("a narrowing signed resize", resize);
            }
        }
    }

    private void checkProcess(MatchResult process) {
        var listed = List.of(process.group(1).split(", ", -1));
        String body = process.group(2);
        if (!body.contains("rising_edge")) {
            // A signal that begins a statement is written, and any other is read.
            String reads = body.replaceAll("(^|; |then |else |=> )\\w+(?=(\\([^;]*?\\))? <= )", "$1");
            words(reads).stream()
                    .filter(word -> types.containsKey(word) && !listed.contains(word))
                    .forEach(word -> fault("an incomplete sensitivity list", word));
        } else if (listed.size() > 1 || !body.startsWith("if rising_edge(" + listed.get(0) + ") then")) {
            fault("an asynchronous reset", process);
        } else {
            noteAssignments(body);
        }
    }

    private void noteAssignments(String body) {
        Deque<String> conditions = new ArrayDeque<>();
        for (var step : STEP.matcher(body).results().toList()) {
            if (step.group(3) != null) {
                clocked.add(new Clocked(step.group(3), step.group(5), List.copyOf(conditions)));
            } else if ("if".equals(step.group(1))) {
                conditions.push(step.group(2));
            } else if (step.group().equals("end if;")) {
                conditions.pop();
            } else {
                conditions.push("not " + conditions.pop());
            }
        }
    }

    /** XST may make a state machine one-hot, and then only a reset brings it back from a state that does not exist. */
    private void checkStates() {
        for (var choice : all("\\bcase (\\w+) is", text)) {
            String name = choice.group(1);
            var assignments = assignmentsOf(name);
            boolean enumerated = text.contains("type " + types.get(name) + " is (");
            if (enumerated && !assignments.isEmpty() && assignments.stream().noneMatch(Clocked::isReset)) {
                fault("a state without a reset", name);
            }
        }
    }

    private void checkMemories(Target target) {
        var constants = names("\\bconstant \\w+ : (\\w+) ", text);
        var inBlocks = names("attribute ram_?style of (\\w+) : signal is \"(?:block|m4k)", text);
        var inLuts = names(" of (\\w+) : signal is \"distributed\"", text);
        var indexings = all("\\b(\\w+)\\(", text).stream()
                .collect(Collectors.groupingBy(found -> found.group(1), Collectors.counting()));
        Set<String> arrays = new HashSet<>();
        for (var array : all("\\btype (\\w+) is array \\((\\d+) downto 0\\)", text)) {
            arrays.add(array.group(1));
            if (constants.contains(array.group(1)) && Integer.bitCount(number(array, 2) + 1) > 1) {
                fault("a ROM whose depth is no power of two", array);
            }
        }
        types.forEach((name, type) -> {
            if (arrays.contains(type) && inBlocks.contains(name)) {
                checkBlockRam(name, indexings.getOrDefault(name, 0L));
            } else if (arrays.contains(type) && target == Target.VIRTEX4 && !inLuts.contains(name)) {
                fault("a RAM whose style is left to XST", name);
            }
        });
    }

    /** The one shape that both tools infer: a write, and reads into registers of their own, with no reset on either. */
    private void checkBlockRam(String ram, long indexings) {
        var writes = assignmentsOf(ram);
        var reads = clocked.stream()
                .filter(each -> each.value.startsWith(ram + "(to_integer(") && each.value.endsWith("))"))
                .toList();
        if (writes.size() > 1 || writes.stream().anyMatch(Clocked::isReset)) {
            fault("a block RAM with a second write or a reset", ram);
        }
        if (indexings != writes.size() + reads.size()) {
            fault("a block RAM read that is not simply registered", ram);
        }
        for (var read : reads) {
            if (assignmentsOf(read.target).size() > 1) {
                fault("a block RAM's register with a reset or another source", read.target);
            }
            if (read.conditions.stream().anyMatch(condition -> condition.startsWith("not "))) {
                fault("a block RAM read in an else", ram);
            }
        }
    }

    private List<Clocked> assignmentsOf(String name) {
        return clocked.stream().filter(each -> each.target.equals(name)).toList();
    }

    private void fault(String rule, MatchResult place) {
        fault(rule, text.substring(Math.max(0, place.start() - 30), Math.min(text.length(), place.start() + 50)));
    }

    private void fault(String rule, String place) {
        faults.add(rule + ": " + place);
    }

    private static List<MatchResult> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    /** The first group of each match. */
    private static Set<String> names(String pattern, String text) {
        return all(pattern, text).stream().map(found -> found.group(1)).collect(Collectors.toSet());
    }

    private static Set<String> words(String text) {
        return all("\\w+(?![\\w\"])", text).stream().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static int number(MatchResult found, int group) {
        return Integer.parseInt(found.group(group));
    }
}
