package dev.weft.constraints.internal.flow;

import java.util.Map;

/**
 * What one register, memory or output costs, with the logic in front of it. Logic that feeds several is charged to the
 * nearest, so the shares of a design add up to its area.
 *
 * @param instance the VHDL labels from the top down, joined by dots; empty for the top itself
 * @param resources how many of each it takes, by names such as "luts" and "ffs"
 */
public record Share(String instance, String signal, Map<String, Integer> resources) {}
