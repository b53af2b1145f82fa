package org.heatprint.anisotropies.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.anisotropies.Universe;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.sight.TransferFunctions;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Feature;
import org.heatprint.api.FixedInputs;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each approximation against a run without it. They are held to a third of the 0.3% that the spectra are. */
class AngularSpectraTest {
    private static final PrimordialSpectrum SMOOTH = k -> 2.1e-9 * Math.pow(k / 0.05, -0.035);
    private static final TransferFunctions USUAL = Universe.STANDARD.transfer(2500, Precision.DEFAULT);

    private static Anisotropies spectra(TransferFunctions transfer, PrimordialSpectrum primordial) {
        return AngularSpectra.of(transfer, primordial, Universe.STANDARD.inputs());
    }

    /** The potential is held to 1%, and to a third of that from l = 10. */
    private static void assertAgree(Anisotropies expected, Anisotropies actual, double tolerance) {
        Anisotropies.Spectra truth = expected.lensed();
        for (int l = 2; l < truth.tt().size(); l++) {
            double tt = truth.tt().get(l);
            double ee = truth.ee().get(l);
            assertEquals(tt, actual.lensed().tt().get(l), tolerance * tt, "TT " + l);
            assertEquals(ee, actual.lensed().ee().get(l), tolerance * ee, "EE " + l);
            assertEquals(truth.te().get(l), actual.lensed().te().get(l), tolerance * Math.sqrt(tt * ee), "TE " + l);
            double potential = expected.potential().get(l);
            assertEquals(potential, actual.potential().get(l), (l < 10 ? 0.01 : 0.003) * potential, "φφ " + l);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false, true", "1, true, false", "1.6, true, true"})
    void theSwitchesAndTheGridsHaveConverged(double level, boolean tightCoupling, boolean streaming) {
        TransferFunctions fuller = Universe.STANDARD.transfer(2500, new Precision(level, tightCoupling, streaming, 30));
        assertAgree(spectra(fuller, SMOOTH), spectra(USUAL, SMOOTH), 1e-3);
    }

    @Test
    void aLowLimitOnlyCutsTheSpectraShort() {
        assertAgree(spectra(Universe.STANDARD.transfer(40, Precision.DEFAULT), SMOOTH), spectra(USUAL, SMOOTH), 1e-3);
    }

    @Test
    void aSpectrumThatDeclaresAnEdgeGivesTheSameByItsOwnQuadrature() {
        assertAgree(
                spectra(USUAL, SMOOTH),
                spectra(USUAL, PrimordialSpectrum.of(SMOOTH::power, List.of(Feature.edge(0.03)))),
                1e-3);
    }

    @Test
    void oneLargeWaveGivesTheSquareOfASphericalBesselFunction() {
        // One wave leaves E modes ∝ j_l(x)/x², with x = kχ.
        // With k = 0.01/Mpc and χ = 13,870 Mpc nothing is left above l = x + 4x^(1/3), and most lies just below x.
        double width = 1e-5;
        PrimordialSpectrum spike = PrimordialSpectrum.of(
                k -> 1e-9 * Math.exp(-Math.pow(Math.log(k / 0.01) / width, 2) / 2) / (width * Math.sqrt(2 * Math.PI)),
                List.of(Feature.peak(0.01, width)));
        FixedInputs inputs = Universe.STANDARD.inputs();
        AngularSpectra.of(USUAL, spike, inputs);
        assertTrue(inputs.warnings().toString().contains("boltzmann.l_step"));

        Series ee = spectra(Universe.STANDARD.transfer(200, new Precision(1, true, true, 1)), spike)
                .unlensed()
                .ee();
        int peak = IntStream.range(2, 200)
                .boxed()
                .max(Comparator.comparingDouble(ee::get))
                .orElseThrow();
        // j_l(x)² peaks at l + 1/2 = x − 0.81 x^(1/3), and last scattering is 0.2 deep in x.
        assertEquals(138.7 - 0.81 * Math.cbrt(138.7) - 0.5, peak, 1);
        assertEquals(0, ee.get(165), 1e-6 * ee.get(peak));
    }

    @Test
    void lensingKeepsTheVarianceAndMakesWhiteBModes() {
        Anisotropies sky = spectra(USUAL, SMOOTH);
        double moved = 0;
        double net = 0;
        double white = 0;
        for (int l = 2; l <= 2500; l++) {
            double change = (2 * l + 1)
                    * (sky.lensed().tt().get(l) - sky.unlensed().tt().get(l));
            moved += Math.abs(change);
            net += change;
            white += Math.pow(l + 0.5, 5)
                    * sky.potential().get(l)
                    * sky.unlensed().ee().get(l)
                    / (4 * Math.PI);
        }
        // What goes past l = 2500 is missing: under 4 µK² in D_l, and falling, against some 20 µK² at the peaks.
        assertEquals(0, net, 0.05 * moved);
        // Lewis & Challinor 2006, eq. 5.18, which is of first order: the higher orders are a few per cent.
        assertEquals(white, sky.lensed().bb().get(20), 0.06 * white);
    }
}
