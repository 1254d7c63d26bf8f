package dev.weft.generators.decoder.internal;

import dev.weft.dsl.Bits;
import dev.weft.dsl.EnumSignal;
import dev.weft.dsl.Type;
import dev.weft.models.decoder.DecodeError;
import java.util.List;

/** Error codes as signals. */
public final class Errors {
    public static final Type<EnumSignal<DecodeError>> TYPE = Type.enumeration(DecodeError.class);
    public static final EnumSignal<DecodeError> NONE = EnumSignal.of(DecodeError.NONE);

    private Errors() {}

    /** The code of the one part that has any. Parts take turns and NONE is 0, so an OR does it. */
    public static EnumSignal<DecodeError> merged(List<EnumSignal<DecodeError>> errors) {
        return errors.stream()
                .map(EnumSignal::bits)
                .reduce(Bits::or)
                .orElseThrow()
                .as(TYPE)
                .named("any_error");
    }
}
