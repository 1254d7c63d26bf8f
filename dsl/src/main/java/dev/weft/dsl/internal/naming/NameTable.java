package dev.weft.dsl.internal.naming;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out the names of one VHDL scope: legal, and different whatever their case. */
public final class NameTable {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    public void reserve(String name) {
        taken.add(key(name));
    }

    public boolean has(String name) {
        return taken.contains(key(name));
    }

    /** The wish itself if it is free; with "_i" if it is a reserved word; and otherwise numbered. */
    public String claim(String wish) {
        String base = Identifiers.mend(wish);
        if (Identifiers.problem(base) != null) {
            base += "_i";
        }
        String name = base;
        while (!taken.add(key(name))) {
            name = base + "_" + lastNumber.merge(key(base), 2, (last, first) -> last + 1);
        }
        return name;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
