package dev.weft.generators;

import dev.weft.models.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Every block on the class path. A jar adds its own by listing a {@link Family} in META-INF/services. */
public final class Catalogue {
    /** Some blocks that belong together. */
    public interface Family {
        List<Block> blocks();
    }

    private Catalogue() {}

    /** Weft's own, then those that the thread's context class loader adds. */
    public static List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        try {
            ServiceLoader.load(Family.class).forEach(family -> blocks.addAll(family.blocks()));
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new BadInputException(
                    "a jar's blocks cannot be loaded (" + broken.getMessage() + "); it must list a public class with"
                            + " a public constructor, be built for this Java and this Weft, and come with its libraries",
                    broken);
        }
        for (var block : blocks) {
            if (blocks.stream()
                            .filter(other -> Spelling.same(other.name(), block.name()))
                            .count()
                    > 1) {
                throw new BadInputException("two blocks are called " + block.name() + "; rename yours");
            }
        }
        return List.copyOf(blocks);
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
