package dev.weft.constraints.internal.flow;

import java.math.BigInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * GHDL 2.0's synthesis takes a constant of 64, 96, ... bits for 0 if only its top 32 hold a 1. Such a literal goes through
 * it with a Z for its lowest 0, which is then put back.
 */
final class TopHeavyLiterals {
    private static final int WORD = 32;
    private static final Pattern IN_VHDL = Pattern.compile("\\bx\"(\\p{XDigit}{16,})\"|(?<!\\w)\"([01]{64,})\"");
    private static final Pattern MARKED = Pattern.compile("(?<='b)([01][01Z]*)Z([01Z]*)\\b");

    private TopHeavyLiterals() {}

    static String marked(String vhdl) {
        return IN_VHDL.matcher(vhdl).replaceAll(TopHeavyLiterals::marked);
    }

    private static String marked(MatchResult literal) {
        boolean hexadecimal = literal.group(1) != null;
        String digits = literal.group(hexadecimal ? 1 : 2);
        int width = digits.length() * (hexadecimal ? 4 : 1);
        var value = new BigInteger(digits, hexadecimal ? 16 : 2);
        if (width % WORD != 0 || value.getLowestSetBit() < width - WORD) {
            return literal.group();
        }
        return '"' + value.setBit(width).toString(2).substring(1, width) + "Z\"";
    }

    /** A constant that begins with Z is left alone, since it may be a black box's own. */
    static String restored(String verilog) {
        return MARKED.matcher(verilog).replaceAll(bits -> bits.group().replace('Z', '0'));
    }
}
