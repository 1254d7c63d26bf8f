package dev.weft.dsl.internal.naming;

import dev.weft.dsl.internal.netlist.Net;
import dev.weft.dsl.internal.netlist.Origin;
import dev.weft.dsl.internal.netlist.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clues to the name of a signal, or of a group of them such as a stream. {@link Names} weighs them. */
public final class Label implements Source {
    /** For what is shared between designs, and so can never be named. */
    public static final Label NONE = new Label(CallSite.NONE, null, "");

    final CallSite site;
    private final @Nullable Label parent;
    private final String suffix;
    private int delay;
    private int section;
    private String remark = "";

    @Nullable
    Label fallback;

    @Nullable
    Label successor;

    private @Nullable String given;

    private Label(CallSite site, @Nullable Label parent, String suffix) {
        this.site = site;
        this.parent = parent;
        this.suffix = suffix;
    }

    /** For what the current call into the language returns. */
    public static Label result() {
        return new Label(CallSite.here(), null, "");
    }

    /** As {@link #result} if a method of {@code entry} was called; otherwise this is just a step towards a result. */
    public static Label resultOf(Class<?> entry) {
        var site = CallSite.here();
        return new Label(
                entry.isAssignableFrom(site.entry()) ? site : new CallSite(site.origin(), site.entry(), List.of()),
                null,
                "");
    }

    /** For a part that is called after this: {@code sum} gives {@code sum_d1}. */
    public Label child(String suffix) {
        return new Label(new CallSite(origin(), Object.class, List.of()), this, suffix);
    }

    /** For the copy that is some cycles later. */
    public Label delayed(int cycles) {
        var later = child("d" + cycles);
        later.delay = cycles;
        return later;
    }

    /** For the register some cycles before this in a delay line. */
    public Label earlier(int cycles) {
        if (cycles == 0) {
            return this;
        }
        return parent != null && delay > cycles ? parent.delayed(delay - cycles) : child("pre" + cycles);
    }

    public @Nullable Label parent() {
        return parent;
    }

    public String suffix() {
        return suffix;
    }

    public Label inSection(int section) {
        this.section = section;
        return this;
    }

    @Override
    public int section() {
        return section;
    }

    /** For a method that returns its own object: the variable may take that call's result instead. */
    public void passedOn() {
        var last = this;
        while (last.successor != null) {
            last = last.successor;
        }
        last.successor = result();
    }

    /** Offers a name for a signal that turns out to have none. */
    public void orElse(Label other) {
        if (fallback == null && !equals(NONE)) {
            fallback = other;
        }
    }

    public Label give(String name) {
        if (!equals(NONE)) {
            given = name;
        }
        return this;
    }

    /** Gives the comment for the declaration. The variable may take the result of the call that does so. */
    public void comment(String text) {
        if (!equals(NONE)) {
            remark = text;
            passedOn();
        }
    }

    /** The same, from anywhere but the user's own call. */
    public void remark(String text) {
        remark = text;
    }

    @Override
    public String remark() {
        return remark;
    }

    @Override
    public Origin origin() {
        return site.origin();
    }

    /** The name given outright, if any. */
    @Override
    public @Nullable String name() {
        return given;
    }

    public static Label of(Net net) {
        return net.source() instanceof Label label ? label : NONE;
    }
}
