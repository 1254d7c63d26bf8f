package dev.weft.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.dsl.Component;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles a user's source against the language. */
final class Javac {
    private Javac() {}

    /** A new instance of the source's public class. */
    static Object construct(Path folder, String name, String text, String option) throws Exception {
        Path source = Files.writeString(Files.createDirectories(folder).resolve(name + ".java"), text);
        var language = Path.of(Component.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, option, "-proc:none", "-cp", language.toString(), source.toString());
        assertThat(status).isZero();
        // Left open, since naming reads class files later; a loader of one folder holds no file open.
        var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Component.class.getClassLoader());
        return loader.loadClass(name).getConstructor().newInstance();
    }
}
