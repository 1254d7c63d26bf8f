package dev.weft.dsl;

import dev.weft.dsl.internal.naming.Label;

/** A group of signals that are all called after the variable that holds the group. */
abstract class Labelled {
    final Label label;

    Labelled(Label label) {
        this.label = label;
    }
}
