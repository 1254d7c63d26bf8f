package dev.weft.cli.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import javax.management.JMException;
import org.junit.jupiter.api.Test;

final class HotSpotTest {
    /** A sweep that fails to add them is only slower, so nothing else would tell. */
    @Test
    void takesTheDirectives() throws JMException {
        HotSpot.favourShortRuns();
        try {
            assertThat(HotSpot.command("compilerDirectivesPrint")).contains("org/objectweb/", "Exclude:true");
        } finally {
            HotSpot.command("compilerDirectivesClear");
        }
    }
}
