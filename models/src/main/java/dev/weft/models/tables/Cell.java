package dev.weft.models.tables;

import dev.weft.models.BadInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/**
 * A number as it was typed, and its place.
 *
 * @param column counts the numbers of the line from 1
 * @param group the same for numbers that no title or brace parts
 */
record Cell(String text, int line, int column, int group) {
    /** Spreadsheets and NumPy write whole numbers as 16.0 or 1.6e+01. */
    static final Pattern NUMBER =
            Pattern.compile("(?i)0x[0-9a-f]{1,32}u?|[-+]?\\d{1,32}(u|(\\.\\d{0,32})?(e[-+]?\\d{1,2})?)");

    /** A hexadecimal byte without its 0x. The words AC, DC and Cb are not among the bytes that a table can hold. */
    static final Pattern BARE_HEX = Pattern.compile("(?i)[0-9][0-9a-f]|[a-f][0-9a]");

    private static final int MAX_QUOTED = 40;

    /** The value, which must lie in {@code min..255}. With {@code bareHex}, two digits are read as hexadecimal. */
    int value(String what, int min, boolean bareHex) {
        BigDecimal value = parse(bareHex);
        if (value.stripTrailingZeros().scale() > 0) {
            throw fault(what + " is " + text + " but must be a whole number");
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(255)) > 0) {
            throw fault(what + " is " + text + " but must be " + min + "..255");
        }
        return value.intValue();
    }

    /** Whether this can only be hexadecimal, though it has no 0x. */
    boolean needsHex() {
        return !NUMBER.matcher(text).matches();
    }

    BadInputException fault(String cause) {
        return new BadInputException("line " + line + ", number " + column + ": " + cause);
    }

    /** A user's text, made short and safe to print. */
    static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "\"" + shown.replaceAll("\\p{C}", "?") + "\"";
    }

    private BigDecimal parse(boolean bareHex) {
        String digits = text.replaceFirst("(?i)u$", "");
        if (digits.regionMatches(true, 0, "0x", 0, 2)) {
            return new BigDecimal(new BigInteger(digits.substring(2), 16));
        }
        return (bareHex || needsHex()) && BARE_HEX.matcher(text).matches()
                ? BigDecimal.valueOf(Integer.parseInt(text, 16))
                : new BigDecimal(digits);
    }
}
