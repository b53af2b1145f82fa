package org.heatprint.product;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values from the paper and from other codes that are quoted here, and so are always checked. */
class PhysicsIT extends WithPipe {
    @Test
    void lambdaCdmGivesThePapersFigures() {
        Result result = pipe.run("{}");
        // Lucca et al. 2019 quote one digit, so half a unit of it.
        assertEquals(2e-8, result.number("sources.acoustic-dissipation.mu"), 0.5e-8);
        assertEquals(4e-9, result.number("sources.acoustic-dissipation.y"), 0.5e-9);
        assertEquals(-3e-9, result.number("sources.adiabatic-cooling.mu"), 0.5e-9);
        assertEquals(-5e-10, result.number("sources.adiabatic-cooling.y"), 0.5e-10);
        assertEquals("", result.warnings());
    }

    @Test
    void anOddCosmologyMatchesClass() {
        Result result = pipe.run("{branching: soft-soft, cosmology: {h: 0.72, omega_b: 0.027, omega_cdm:"
                + " 0.10, T_cmb: 2.6, N_eff: 3.6, Y_He: 0.28, tau_reio: 0.08, m_nu: 0.3}}");
        // CLASS 3.3.4 integrates by the trapezoid rule on 400 redshifts.
        assertClose(1.44375e-8, result.mu(), 2e-3);
        assertClose(3.39366e-9, result.y(), 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"5e4, 1.40445e-6, 1.02006e-7", "8e5, 1.18516e-6, 0"})
    void theGreensFunctionFollowsTheCosmologyAsSpectroxideDoes(double z, double mu, double y) {
        Result result = pipe.run("{cosmology: {h: 0.72, omega_b: 0.03, omega_cdm: 0.1, N_eff: 3.6,"
                + " Y_He: 0.28, T_cmb: 2.6}, sources: [{model: burst, width: 0.02, z: " + z + "}]}");
        // spectroxide 0.1's spectrum, fitted in PIXIE's channels. It loses up to 0.9% of the energy in these runs.
        assertClose(mu, result.mu(), 0.01);
        assertEquals(y, result.y(), 0.01 * 2.5e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "pixie, mu, 8.29e-9",
        "pixie, y, 7.25e-10",
        "prism, mu, 8.29e-10",
        "firas, mu, 3.25e-5",
        "firas, y, 2.79e-6"
    })
    void oneSigmaOfAFisherForecastHasASignalToNoiseOfOne(String detector, String amplitude, double sigma) {
        // Errors with the temperature shift marginalised, from an independent Fisher calculation, to three digits.
        assertEquals(
                1,
                pipe.run("{detector: " + detector + ", sources: [{model: template, " + amplitude + ": " + sigma + "}]}")
                        .number("signal_to_noise"),
                2e-3);
    }

    @Test
    void theComponentsAreOrthonormalRebuildTheResidualAndAreAsMeasurableAsClasss() {
        Result full = pipe.run("{outputs: [distortion, pca], sources: [{model: burst, z: 5e4}]}");
        double[] rebuilt = pipe.run("{sources: [{model: template, mu: " + full.mu() + ", y: " + full.y() + "}]}")
                .spectrum();
        double[] errors = {1.4734e-7, 7.5771e-7, 3.6182e-6}; // from CLASS 3.3.4's table of PIXIE's shapes
        for (int k = 0; k < 6; k++) {
            double[] mode = full.array("pca.E." + k);
            double[] signal = full.array("pca.S_Jy_sr." + k);
            LinearAlgebra.addScaled(full.array("amplitudes.residual")[k], signal, rebuilt);
            for (int l = 0; l < 6; l++) {
                assertEquals(k == l ? 1 : 0, LinearAlgebra.dot(mode, full.array("pca.E." + l)), 1e-12);
            }
            assertEquals(
                    Arrays.stream(mode).map(Math::abs).max(),
                    Arrays.stream(mode).max());
            if (k < errors.length) {
                assertClose(
                        errors[k],
                        5 / Math.sqrt(LinearAlgebra.dot(signal, signal)),
                        0.02); // another solver, on coarser redshifts
            }
        }
        assertClose(full.spectrum(), rebuilt, 1e-4); // each component is a fifth of the last, and the first is 5%
    }

    @Test
    void truncatingTheComponentsLosesNothing() {
        assertArrayEquals(
                pipe.run("{}").spectrum(), pipe.run("{pca: {components: 0}}").spectrum());
    }

    @Test
    void sourcesAddAndEachKeepsItsShare() {
        String early = "{model: dm-decay, name: early, lifetime: 1e8, deposition: {f_eff: 0.5}}";
        Result both = pipe.run("{sources: [" + early + ", {model: dm-decay, lifetime: 1e8}]}");
        assertClose(2, both.number("sources.dm-decay.mu") / both.number("sources.early.mu"), 1e-12);
        assertClose(3, both.mu() / both.number("sources.early.mu"), 1e-12);
    }

    @Test
    void theHeatingTableResolvesANarrowBurst() {
        Result result = pipe.run(
                "{outputs: [heating, distortion], sources: [adiabatic-cooling, {model: burst, z: 1e5, width: 1e-3}]}");
        assertClose(1e-6, result.number("sources.burst.delta_rho_over_rho"), 1e-5);
        double z = 1e5 + 130;
        assertClose(
                1e-6 * (1 + z) * Math.exp(-1.3 * 1.3 / 2) / (100 * Math.sqrt(2 * Math.PI)),
                result.at("heating.sources.burst", "heating.z", z),
                2e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{model: burst, delta_rho_over_rho: -0.05}|too large for linear theory",
                "{model: template, y: 0.01}|too large for linear theory",
                "{model: dm-decay, fraction: 0.1, lifetime: 1e5}|would change the expansion",
                "{model: dm-decay, lifetime: 1e4}|above range.z_max",
                "{model: dm-decay, fraction: 1e-12, lifetime: 1e16}|below range.z_min",
                "{model: burst, z: 500}|below range.z_min",
                "{model: dm-decay, fraction: 1e-2, lifetime: 1e13}|T_m passes 1e4 K"
            })
    void aModelPastItsValidityWarns(String source, String warning) {
        assertContains(pipe.run("{sources: [" + source + "]}").warnings(), warning);
    }

    @Test
    void ordinaryModelsAndZeroAmplitudesDoNotWarn() {
        assertEquals(
                "",
                pipe.run("{sources: [dm-annihilation, dm-decay, burst, template]}")
                        .warnings());
        Result nothing = pipe.run(
                "{sources: [{model: dm-decay, fraction: 0, lifetime: 1e20}, {model: burst, delta_rho_over_rho: 0}]}");
        assertEquals("", nothing.warnings());
        assertEquals(0, nothing.number("signal_to_noise"));
        assertFalse(pipe.run("{sources: [{model: dm-decay, fraction: 1, lifetime: 1e26}]}")
                .warnings()
                .contains("expansion"));
    }
}
