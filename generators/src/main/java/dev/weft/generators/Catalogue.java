package dev.weft.generators;

import dev.weft.models.BadInputException;
import java.util.List;
import java.util.ServiceLoader;

/** Every block on the class path. A jar adds its own by listing a {@link Family} in META-INF/services. */
public final class Catalogue {
    /** Some blocks that belong together. */
    public interface Family {
        List<Block> blocks();
    }

    private Catalogue() {}

    public static List<Block> blocks() {
        return ServiceLoader.load(Family.class).stream()
                .flatMap(family -> family.get().blocks().stream())
                .toList();
    }

    /** The block of that name, in any letter case. */
    public static Block find(String name) {
        var blocks = blocks();
        return blocks.stream()
                .filter(block -> Spelling.same(block.name(), name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no block '" + name + "'; "
                        + Spelling.suggest(
                                name, blocks.stream().map(Block::name).toList())));
    }
}
