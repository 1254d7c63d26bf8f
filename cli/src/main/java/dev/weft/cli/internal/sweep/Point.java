package dev.weft.cli.internal.sweep;

import dev.weft.generators.Settings;

/** One setting of a sweep. Points with equal keys have equal scores. */
public record Point(int index, Settings settings, String key) {}
