package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Above all, a model that could see the netlist could agree with its bugs. */
final class ModulesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            dsl,         dsl
            models,      models
            sim,         sim dsl
            constraints, constraints dsl
            generators,  generators dsl models
            cli,         cli dsl sim models generators constraints
            """)
    void usesOnlyTheModulesBelowIt(String module, String allowed) throws IOException {
        // Maven gives a module only what its pom names, so the pom decides what its code can use.
        String pom = Files.readString(ROOT.resolve(module).resolve("pom.xml"))
                .replaceAll("(?s)<dependency>(?:(?!</dependency>).)*<scope>test</scope>.*?</dependency>", "");
        var used = Pattern.compile("<artifactId>weft-([\\w-]+)<")
                .matcher(pom)
                .results()
                .map(found -> found.group(1));
        assertThat(used).contains(module).isSubsetOf(List.of(allowed.split(" ", -1)));
    }
}
