package org.heatprint.anisotropies.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.heatprint.anisotropies.Universe;
import org.heatprint.numerics.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModeTest {
    /** ρ_ν/(ρ_ν + ρ_γ) for N_eff = 3.044. */
    private static final double SHARE = 0.40874;

    private final Timeline timeline =
            new Timeline(Universe.STANDARD.background(), Universe.STANDARD.history(), 1e4, Precision.DEFAULT);

    private Observed at(double k, double z) {
        return new ModeBatch(timeline, Precision.DEFAULT, k)
                .moveTo(Math.log(timeline.time(z)))
                .observe(0);
    }

    @Test
    void outsideTheHorizonThePotentialsHaveTheirClosedForms() {
        // Ma & Bertschinger 1995, eq. 98. Matter is 1% of the density here, and lowers the sum by 0.1%.
        double psi = 10 / (15 + 4 * SHARE);
        assertEquals(psi * (2 + 0.4 * SHARE), at(1e-3, 3e5).potentials(), 2e-3);
        // With matter alone φ = ψ = 3/5. Radiation is 0.6% of the density at z = 20, and the vacuum 0.02%.
        assertEquals(1.2, at(1e-6, 20).potentials(), 3e-3);
    }

    @Test
    void soundWavesHaveTheAmplitudeAndTheDampingOfWkbTheory() {
        double k = 300;
        double z = 2e5;
        ModeBatch mode = new ModeBatch(timeline, new Precision(2, true, true, 30), k);
        double logTime = Math.log(timeline.time(z));
        double energy = 0;
        int samples = 40;
        double period = 2 * Math.PI * Math.sqrt(3) / (k * timeline.time(z));
        for (int i = 0; i < samples; i++) {
            Observed seen =
                    mode.moveTo(logTime + period * ((i + 0.5) / samples - 0.5)).observe(0);
            energy += (Math.pow(seen.monopole(), 2) + Math.pow(seen.baryonVelocity(), 2) / 3) / samples;
        }
        // k_D⁻² = ∫ 8 dτ/45κ′. In the radiation era κ′ = σ_T n_H (1 + 2f_He) a, and τ = 4.64e5 Mpc/(1+z).
        double opacity = 6.6524587e-29 * 0.18948 * 1.16377 * 3.0856776e22 * z * z;
        double damping = 8.0 / 45 * 4.64e5 / z / (3 * opacity);
        // Hu & Sugiyama 1996. Matter, 1.7% of the density, shortens τ and lowers the exponent, 0.7, by about 1%.
        assertEquals(1, Math.sqrt(energy) * (1 + 4 * SHARE / 15) / Math.exp(-k * k * damping), 0.015);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.03, 0.15})
    void aModeIsTheSameInABatchAsAlone(double lowest) {
        double[] k = Grids.even(lowest, 1.9 * lowest, StateLayout.LANES);
        ModeBatch batch = new ModeBatch(timeline, Precision.DEFAULT, k);
        // The modes drop their radiation one by one between the first of these and the last.
        for (double z : new double[] {1100, 300, 50, 0}) {
            batch.moveTo(Math.log(timeline.time(z)));
            for (int lane = 0; lane < k.length; lane++) {
                double alone = at(k[lane], z).matter();
                // Only the steps and the end of tight coupling differ, and the solver is meant for 0.04% in a square.
                assertEquals(alone, batch.observe(lane).matter(), 2e-4 * Math.abs(alone));
            }
        }
    }

    @Test
    void theMomentumRuleGivesTheFermiDiracMoments() {
        MomentumRule rule = MomentumRule.of(4);
        // ∫ qⁿ (−df/dq) dq = n! (1 − 2^(1−n)) ζ(n), here for n = 3 and 6, over n = 4.
        double fourth = 24 * (7.0 / 8) * Math.pow(Math.PI, 4) / 90;
        Map.of(-1, 6 * 0.75 * 1.2020569032, 2, 720 * (31.0 / 32) * Math.pow(Math.PI, 6) / 945)
                .forEach((power, moment) -> assertEquals(
                        moment / fourth,
                        IntStream.range(0, 4)
                                .mapToDouble(i -> rule.shares()[i] * Math.pow(rule.momenta()[i], power))
                                .sum(),
                        1e-5 * moment / fourth)); // the weight is summed on a grid of 0.1
    }
}
