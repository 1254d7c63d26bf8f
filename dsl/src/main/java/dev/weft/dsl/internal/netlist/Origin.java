package dev.weft.dsl.internal.netlist;

/** The line of the user's Java that made something. */
public record Origin(String file, int line) {
    public static final Origin UNKNOWN = new Origin("design", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
