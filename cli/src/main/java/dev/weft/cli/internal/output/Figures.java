package dev.weft.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, in every locale and with no exponent. One that is not finite is a dash. */
public final class Figures {
    private Figures() {}

    /** To four significant digits. */
    public static String brief(double value) {
        return text(value, new MathContext(4));
    }

    public static String exact(double value) {
        return text(value, MathContext.UNLIMITED);
    }

    private static String text(double value, MathContext digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString()
                : "-";
    }
}
