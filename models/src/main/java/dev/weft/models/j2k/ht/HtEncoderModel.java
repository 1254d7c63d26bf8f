package dev.weft.models.j2k.ht;

import dev.weft.models.j2k.Coefficients;
import dev.weft.models.j2k.DwtModel;
import dev.weft.models.j2k.InverseDwt;
import dev.weft.models.j2k.Quantization;
import dev.weft.models.j2k.internal.Boxes;
import dev.weft.models.j2k.internal.Markers;
import dev.weft.models.j2k.internal.ht.FileLayout;
import dev.weft.models.j2k.internal.ht.Packet;
import dev.weft.models.j2k.internal.ht.Precinct;
import dev.weft.models.picture.Picture;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Makes an HTJ2K file whose packets follow the picture from top to bottom, so that it can be written with no frame store.
 *
 * <pre>{@code
 * var model = new HtEncoderModel(Quantization.standard(DwtFormat.of(Mode.LOSSLESS, 8, 3, 5)));
 * Files.write(Path.of("photo.j2c"), model.encode(photo));
 * }</pre>
 */
public final class HtEncoderModel {
    private final FileLayout layout;

    /** The transform must have 3 to 5 levels. */
    public HtEncoderModel(Quantization quantization) {
        layout = new FileLayout(quantization);
    }

    /** The bare codestream, for a file that ends in .j2c. The picture must have the format's depth and components. */
    public byte[] encode(Picture picture) {
        var indices = indices(picture);
        var file = new ByteArrayOutputStream();
        file.writeBytes(layout.header(picture.width(), picture.height()));
        for (var precinct : Precinct.all(layout, picture.width(), picture.height())) {
            var packet = new Packet();
            for (var block : precinct.blocks(layout, picture.width(), picture.height())) {
                int[] samples = block.read(indices);
                if (Arrays.stream(samples).allMatch(index -> index == 0)) {
                    packet.leaveOut();
                } else {
                    packet.include(layout.planes(block.subband()) - 1, CleanupPass.encode(block.width(), samples));
                }
            }
            packet.writeTo(file);
        }
        file.write(Markers.EOC >> 8);
        file.write(Markers.EOC);
        return file.toByteArray();
    }

    /** The same, with the picture that a decoder makes of it. */
    public HtFrame frame(Picture picture) {
        return new HtFrame(
                encode(picture),
                0,
                false,
                false,
                () -> InverseDwt.of(layout.quantization()).rebuild(indices(picture)));
    }

    /** The codestream of a picture of that size in the boxes that say it is grey or sRGB, for a file that ends in .jph. */
    public byte[] jph(byte[] codestream, int width, int height) {
        return Boxes.around(codestream, "jph", layout.format(), width, height);
    }

    private Coefficients indices(Picture picture) {
        return layout.quantization().quantize(new DwtModel(layout.format()).transform(picture));
    }
}
