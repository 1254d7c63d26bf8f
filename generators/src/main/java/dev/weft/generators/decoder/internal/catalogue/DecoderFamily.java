package dev.weft.generators.decoder.internal.catalogue;

import dev.weft.generators.Block;
import dev.weft.generators.Catalogue;
import java.util.List;

/** Lists the decoders in the catalogue. */
public final class DecoderFamily implements Catalogue.Family {
    @Override
    public List<Block> blocks() {
        return List.of(HuffmanDecoderBlock.ENTRY, new JpegDecoderBlock());
    }
}
