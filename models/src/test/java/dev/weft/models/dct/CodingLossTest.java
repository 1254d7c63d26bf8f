package dev.weft.models.dct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.weft.models.dct.internal.CodingLoss;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loss limits on a real photograph; `weft accuracy` has only the test card. */
class CodingLossTest {
    private static final Path CAMERA = Path.of(System.getProperty("weft.root"), "../shared/data/photos/camera.png");

    @ParameterizedTest
    @CsvSource({"AAN, true", "MATRIX, true", "LIFTING3, true", "LIFTING2, true", "SANTOS, false"})
    void theDefaultsLoseNextToNothing(Architecture architecture, boolean passes) throws IOException {
        assumeTrue(Files.exists(CAMERA), "../shared/data is absent");
        var format = DctFormat.forward(architecture);
        // The limits are for the coefficients before their last rounding, as a quantiser that takes the gains sees
        // them.
        var model = new DctModel(format.withScaled(true)
                .withLengths(format.lengths().withFractionBits(format.lengths().guardBits())));
        var picture = ImageIO.read(CAMERA.toFile()).getRaster();
        var losses = IntStream.of(50, 75, 90, 100)
                .mapToObj(quality -> new CodingLoss(quality, 8))
                .toList();
        for (int y = 0; y < picture.getHeight(); y += 8) {
            for (int x = 0; x < picture.getWidth(); x += 8) {
                int[] pixels = picture.getSamples(x, y, 8, 8, 0, new int[64]);
                double[] centred =
                        Arrays.stream(pixels).mapToDouble(pixel -> pixel - 128).toArray();
                double[] coefficients = model.coefficients(
                        model.transform(Arrays.stream(pixels).asLongStream().toArray()));
                losses.forEach(loss -> loss.add(centred, coefficients));
            }
        }
        for (var loss : losses) {
            assertThat(loss.decibels() <= (loss.quality() == 100 ? 0.2 : 0.01))
                    .as("%.4f dB at quality %d", loss.decibels(), loss.quality())
                    .isEqualTo(passes);
        }
    }
}
