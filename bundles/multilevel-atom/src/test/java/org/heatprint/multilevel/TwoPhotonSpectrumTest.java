package org.heatprint.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoPhotonSpectrumTest {
    private static final double LYMAN_ALPHA_HERTZ = 2.46607e15;

    @Test
    void theSpectrumOf2sAddsUpToItsKnownRate() {
        TwoPhotonSpectrum spectrum = new TwoPhotonSpectrum(2, 0);
        double sum = IntStream.range(0, 400)
                .mapToDouble(i -> spectrum.at(0.5 + (i + 0.5) / 800) / 800)
                .sum();
        // 8.2294/s for a fixed nucleus (Drake 1986), times the reduced mass.
        assertEquals(8.2294 * 0.999456, sum, 5e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.5", "0.7", "0.9", "0.97"})
    void itsShapeIsThatOfNussbaumerAndSchmutz(double x) {
        double w = x * (1 - x);
        double fit = 202.0 * (w * (1 - Math.pow(4 * w, 0.8)) + 0.88 * Math.pow(w, 1.53) * Math.pow(4 * w, 0.8));
        assertEquals(1, new TwoPhotonSpectrum(2, 0).at(x) / fit, 0.01); // their fit is good to 0.6%
    }

    /** The Einstein coefficients are those of Wiese and Fuhr 2009. For 2s, the first step is the absorption of Hα. */
    @ParameterizedTest
    @CsvSource({
        "3, 2, 2, 6.4651e7, 6.2649e8",
        "3, 0, 2, 6.3143e6, 6.2649e8",
        "4, 2, 3, 7.0376e6, 1.6725e8",
        "2, 0, 3, 6.7344e7, 1.6725e8"
    })
    void nearALymanLineItIsTheLorentzianOfTwoSingleSteps(int n, int l, int through, double first, double second) {
        TwoPhotonSpectrum spectrum = new TwoPhotonSpectrum(n, l);
        double line = FrequencyNodes.line(through);
        double offset = 1e-4;
        double lorentzian = first * second / (4 * Math.PI * Math.PI * LYMAN_ALPHA_HERTZ * offset * offset);
        // The mean of the two wings cancels the interference with the other p states.
        assertEquals(1, (spectrum.at(line - offset) + spectrum.at(line + offset)) / 2 / lorentzian, 3e-4);
    }
}
