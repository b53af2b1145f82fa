package org.heatprint.detectors.spectrometers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.FixedInputs;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameters;
import org.heatprint.api.Spectrometer;
import org.junit.jupiter.api.Test;

class SpectrometersTest {
    private static final Parameters GRID =
            Parameters.of(Band.NU_MIN, 30.0, Band.NU_MAX, 600.0).with(Band.NU_STEP, 15.0);

    private static List<Spectrometer.Channel> channels(DetectorModel model, Parameters p) {
        return ((Spectrometer) model.bind(p, new FixedInputs())).channels();
    }

    @Test
    void bothEndsOfAGridAreChannelsDespiteRounding() {
        Parameters superPixie = Parameters.of(Band.NU_MIN, 9.6, Band.NU_MAX, 38.4)
                .with(Band.NU_STEP, 2.4)
                .with(Band.NOISE, 1.0);
        assertEquals(13, channels(new CustomSpectrometer(), superPixie).size());
    }

    @Test
    void noiseFallsWithBandwidthAndWithTheRootOfTime() {
        // Lucca et al. 2019, appendix E.1: 2.4e-22 W/m²/Hz/sr in one second, for 15 GHz.
        Parameters pixie = GRID.with(Band.SENSITIVITY, 2.4e4 * 15).with(Band.DURATION, 1e4);
        assertEquals(2.4e-24, channels(new CustomSpectrometer(), pixie).get(0).noise(), 1e-36);
        assertEquals(
                7.2e-24,
                channels(new CustomSpectrometer(), pixie.with(Band.NU_STEP, 5.0))
                        .get(0)
                        .noise(),
                1e-36);
        assertEquals(
                1.2e-24,
                channels(new CustomSpectrometer(), pixie.with(Band.WIDTH, 30.0))
                        .get(0)
                        .noise(),
                1e-36);
    }

    @Test
    void bandsMayOverlapAndTakeTheDetectorsNoise() {
        Parameters low = Parameters.of(Band.NU_MIN, 10.0, Band.NU_MAX, 30.0)
                .with(Band.NU_STEP, 10.0)
                .with(Band.NOISE, 1.0);
        List<Spectrometer.Channel> channels = channels(
                new CustomSpectrometer(), Parameters.of(CustomSpectrometer.BANDS, List.of(GRID, low), Band.NOISE, 7.0));
        assertEquals(39 + 3, channels.size());
        assertEquals(
                List.of(new Spectrometer.Channel(30e9, 0, 7 * 1e-26), new Spectrometer.Channel(30e9, 0, 1e-26)),
                channels.subList(2, 4));
    }

    @Test
    void firasHasItsPublishedChannels() {
        List<Spectrometer.Channel> channels = channels(new Firas(), Parameters.none());
        assertEquals(43, channels.size());
        assertEquals(68.05e9, channels.get(0).frequency(), 0.005e9);
        assertEquals(282e-23, channels.get(42).noise(), 1e-30);
    }

    @Test
    void refusesAGridThatIsIncompleteOrEndless() {
        assertTrue(fault(Parameters.of(Band.NOISE, 1.0)).contains("lacks nu_min, nu_max, nu_step"));
        assertTrue(fault(GRID).contains("no noise"));
        assertTrue(fault(GRID.with(Band.DURATION, 1.0)).contains("without a sensitivity"));
        assertTrue(fault(GRID.with(Band.NOISE, 1.0).with(Band.NU_STEP, 0.001)).contains("the limit is 10000"));
    }

    private static String fault(Parameters p) {
        return assertThrows(InputException.class, () -> channels(new CustomSpectrometer(), p))
                .getMessage();
    }
}
