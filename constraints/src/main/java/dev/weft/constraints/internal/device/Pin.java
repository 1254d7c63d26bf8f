package dev.weft.constraints.internal.device;

/**
 * A pin of a board's FPGA.
 *
 * @param location as the vendor names it, without Quartus's {@code PIN_}
 * @param activeLow whether a low level is a pressed button or a lit LED
 */
public record Pin(String location, String ioStandard, boolean pullUp, boolean activeLow) {}
