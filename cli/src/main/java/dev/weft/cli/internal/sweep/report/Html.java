package dev.weft.cli.internal.sweep.report;

import org.apache.commons.text.StringEscapeUtils;

/** Text for the page. Attributes are always in double quotes. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return StringEscapeUtils.escapeHtml4(text);
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }
}
