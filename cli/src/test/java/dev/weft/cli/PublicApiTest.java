package dev.weft.cli;

import static dev.weft.cli.Folders.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public outside the packages named internal is kept for good, and so must not tie those down. */
final class PublicApiTest {
    @Test
    void noKeptSignatureShowsAnInternalType() throws Exception {
        List<String> signatures = new ArrayList<>();
        for (String module : List.of("dsl", "sim", "models", "generators", "constraints", "cli")) {
            for (String name : classesOutsideInternal(ROOT.resolve(module).resolve("src/main/java"))) {
                signatures(Class.forName(name, false, getClass().getClassLoader()))
                        .forEach(signatures::add);
            }
        }
        assertThat(signatures).anyMatch(signature -> signature.contains("Component.pipeline()"));
        assertThat(signatures)
                .filteredOn(signature -> signature.contains(".internal."))
                .isEmpty();
    }

    private static List<String> classesOutsideInternal(Path sources) throws IOException {
        try (var files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(file -> file.endsWith(".java") && !file.endsWith("package-info.java"))
                    .map(file -> file.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
                    .filter(name -> !name.contains(".internal."))
                    .toList();
        }
    }

    private static Stream<String> signatures(Class<?> type) {
        if (!isKept(type.getModifiers())) {
            return Stream.empty();
        }
        var supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .map(parent -> type.getName() + " is a " + parent);
        var calls = Stream.concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(call -> isKept(call.getModifiers()))
                .map(Executable::toGenericString);
        var fields = Arrays.stream(type.getDeclaredFields())
                .filter(field -> isKept(field.getModifiers()))
                .map(Field::toGenericString);
        var nested = Arrays.stream(type.getDeclaredClasses()).flatMap(PublicApiTest::signatures);
        return Stream.of(supertypes, calls, fields, nested).flatMap(each -> each);
    }

    private static boolean isKept(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
