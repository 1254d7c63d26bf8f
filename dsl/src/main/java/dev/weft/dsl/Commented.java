package dev.weft.dsl;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a signal of a {@link Bundle} means, in a comment beside every port that carries it.
 *
 * <pre>{@code
 * record Coded(Num data, @Commented("ends a file") Bool last) implements Bundle<Coded> {}
 * }</pre>
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Commented {
    String value();
}
