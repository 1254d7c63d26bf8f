package dev.weft.generators.avalon;

import java.util.Arrays;
import java.util.List;

/** The register map. With {@link Field}, it is the one source of the hardware, the C header and the datasheet. */
enum Register {
    ID(0, "read"),
    CONTROL(1, "read, write"),
    STATUS(2, "read"),
    SIZE(3, "read, write"),
    QUALITY(4, "read, write"),
    PIXEL(5, "write"),
    OUTPUT(6, "read"),
    TABLE(7, "write");

    static final int ADDRESS_BITS = 3;
    static final int BITS = 32;

    /** "JPEG" in ASCII. */
    static final long MAGIC = 0x4A504547L;

    /** The words in each queue: as many as one M4K holds. */
    static final int QUEUE_WORDS = 128;

    final String access;
    private final int address;

    Register(int address, String access) {
        this.address = address;
        this.access = access;
    }

    /** In words from the slave's base. */
    int address() {
        return address;
    }

    /** From the low bits up. */
    List<Field> fields() {
        return Arrays.stream(Field.values())
                .filter(field -> field.register == this)
                .toList();
    }
}
