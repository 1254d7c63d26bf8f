package dev.weft.synthesis;

import static dev.weft.dsl.NumType.signed;

import dev.weft.dsl.BlackBox;
import dev.weft.dsl.Component;
import dev.weft.dsl.Num;
import dev.weft.dsl.Stream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small designs for the flows to work on. */
final class Designs {
    private Designs() {}

    /** Writes an entity whose one statement makes the signed byte y from the signed byte a. */
    static Path vhdl(Path folder, String statement) throws IOException {
        return Files.writeString(folder.resolve("own.vhd"), """
                library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
                entity own is port (a : in signed(7 downto 0); y : out signed(7 downto 0)); end;
                architecture rtl of own is begin
                """ + statement + "\nend;");
    }

    /** Passes bytes through that entity. With no file it is a box whose contents are unknown. */
    static final class Foreign extends Component {
        final Stream<Num> in = inputStream(signed(8));
        final Stream<Num> out;

        Foreign(Path... files) {
            var box = instance(new Own(files));
            box.a.assign(in.data);
            out = outputStream(in.map(word -> box.y).registered());
        }
    }

    static final class Own extends BlackBox {
        final Num a = input(signed(8));
        final Num y = output(signed(8));

        Own(Path... files) {
            super("own");
            for (Path file : files) {
                source(file);
            }
        }
    }

    static final class Square extends Component {
        final Num x = input(signed(4));
        final Num y = output(x.times(x));
    }
}
