package dev.weft.cli;

import dev.weft.cli.internal.output.Json;
import dev.weft.cli.internal.output.Table;
import dev.weft.cli.internal.output.Terminal;
import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists the blocks, or the parameters of one.")
final class ListCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "BLOCK", description = "The block whose parameters to show.")
    private @Nullable String name;

    @Option(names = "--json", description = "Prints a JSON array.")
    private boolean json;

    @Override
    boolean run(Terminal terminal) {
        List<Block> blocks = name == null ? Catalogue.blocks() : List.of(Catalogue.find(name));
        if (json) {
            terminal.print(json(blocks));
        } else {
            terminal.print(name == null ? summaries(blocks) : parameters(blocks.get(0)));
        }
        return true;
    }

    private static String summaries(List<Block> blocks) {
        var table = new Table("Block", "What it does");
        blocks.forEach(block -> table.row(block.name(), block.summary()));
        return table.text() + "\n\n'weft list BLOCK' shows a block's parameters.";
    }

    private static String parameters(Block block) {
        var table = new Table("Parameter", "Default", "Values", "Meaning");
        block.parameters()
                .forEach(each -> table.row(each.name(), each.defaultText(), each.allowed(), each.description()));
        return block.name() + ": " + block.summary() + "\n\n"
                + (block.parameters().isEmpty() ? "It has no parameters." : table.text());
    }

    private static String json(List<Block> blocks) {
        var all = Json.array();
        for (var block : blocks) {
            var parameters = all.addObject()
                    .put("name", block.name())
                    .put("summary", block.summary())
                    .putArray("parameters");
            for (var parameter : block.parameters()) {
                var entry = parameters
                        .addObject()
                        .put("name", parameter.name())
                        .put("default", parameter.defaultText())
                        .put("description", parameter.description());
                parameter
                        .range()
                        .ifPresent(range -> entry.put("min", range.min()).put("max", range.max()));
                if (!parameter.choices().isEmpty()) {
                    parameter.choices().forEach(entry.putArray("choices")::add);
                }
            }
        }
        return Json.text(all);
    }
}
