package dev.weft.generators;

import java.util.Map;

/**
 * What a datasheet says beyond the ports and parameters that can be read off the core. The text is Markdown.
 *
 * @param description what the core does and how, in a paragraph
 * @param ports by port name, what each carries: format and order. Clock, reset and handshakes need no entry
 * @param latency clocks from the first word in to the first word out, starting idle and with no stalls; 0 if it depends on the data
 * @param throughput the steady rate, as in "one block every 64 clocks"
 * @param sections further text by heading
 */
public record Datasheet(
        String description, Map<String, String> ports, int latency, String throughput, Map<String, String> sections) {}
