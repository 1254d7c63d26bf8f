package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.generators.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual shows only code that exists, and leads only to places that do. */
final class DocsTest {
    static List<Path> pages() throws IOException {
        try (var docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(docs, Stream.of(ROOT.resolve("README.md"), ROOT.resolve("hdl-out/README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : found("]\\((?!https?:)([^) ]+)\\)", page)) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(found("(?m)^#+ (.*)", target))
                        .as(link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    @Test
    void theListOfBlocksIsWhole() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/blocks.md"));
        assertThat(Catalogue.blocks()).allSatisfy(block -> assertThat(page).contains("`" + block.name() + "`"));
    }

    @Test
    void theTutorialAndTheReadmeQuoteTheExampleProjectAndItsVhdl(@TempDir Path folder) throws IOException {
        Path generated = folder.resolve("generated");
        Ran.weft("generate", "camera-encoder", "--jar", Example.jar(folder), "-o", generated)
                .succeeds();
        for (String page : List.of("README.md", "docs/tutorial.md")) {
            requireQuotes("java", ROOT.resolve(page), Example.SOURCES);
            requireQuotes("vhdl", ROOT.resolve(page), generated.resolve("rtl"));
        }
    }

    /** Within a quotation, a line of three dots stands for something left out. */
    private static void requireQuotes(String language, Path page, Path sources) throws IOException {
        String all = String.join(" ", Folders.snapshot(sources).values()).replaceAll("\\s+", "");
        assertThat(found("(?s)```" + language + "\n(.*?)```", page))
                .isNotEmpty()
                .flatMap(quote -> List.of(quote.split("(?m)^ *\\.\\.\\.$", -1)))
                .filteredOn(piece -> !all.contains(piece.replaceAll("\\s+", "")))
                .as("the %s in %s", language, page)
                .isEmpty();
    }

    private static List<String> found(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page, ISO_8859_1))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
