package dev.weft.dsl.internal.vhdl.syntax;

import java.util.List;
import java.util.SortedSet;

/** An entity with its architecture. It has no name, so that two that would read the same are equal. */
public record Entity(
        List<String> description,
        SortedSet<String> libraries,
        List<Declaration.Item> ports,
        List<Declaration> declarations,
        List<Concurrent> statements) {}
