package org.heatprint.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.Feature;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.Plasma;
import org.heatprint.api.Series;
import org.heatprint.api.ThermalHistory;
import org.heatprint.background.CosmologyNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultilevelTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());
    private static final Parameters FAST = Parameters.none();
    private static final Parameters FULL = Parameters.of(Multilevel.MODE, "full");

    private static ThermalHistory solve(Parameters mode, Background background, DepositedPower power) {
        return new Multilevel().bind(mode, Inputs.of(background)).solve(power);
    }

    private static Background cosmology(double baryons, double dark, double cmb, double neutrinos, double helium) {
        return CosmologyNode.background(Parameters.of(CosmologyNode.OMEGA_B, baryons, CosmologyNode.OMEGA_CDM, dark)
                .with(CosmologyNode.H, 1.1)
                .with(CosmologyNode.T_CMB, cmb)
                .with(CosmologyNode.N_EFF, neutrinos)
                .with(CosmologyNode.Y_HE, helium));
    }

    /** Deposits in thirds, as Chen and Kamionkowski 2004 do. */
    private static void deposit(double power, Plasma plasma, EnergyChannels channels) {
        double x = Math.min(1, plasma.electronFraction());
        channels.set(power * (1 + 2 * x) / 3, power * (1 - x) / 3, power * (1 - x) / 3, 0, 0);
    }

    private static DepositedPower decay(Background background, double fraction, double lifetime) {
        return (plasma, power) -> deposit(
                fraction * background.cdmEnergyDensity(plasma.z()) * Math.exp(-plasma.t() / lifetime) / lifetime,
                plasma,
                power);
    }

    /** A Gaussian in ln(1+z) that deposits so many electronvolts for each nucleus, in the channels given. */
    private record Flash(double centre, double width, double electronVolts, List<Double> shares)
            implements DepositedPower {
        @Override
        public void deposit(Plasma plasma, EnergyChannels power) {
            double offset = Math.log((1 + plasma.z()) / (1 + centre)) / width;
            double q = electronVolts
                    * 1.602177e-19
                    * PLANCK_2018.hydrogenDensity(plasma.z())
                    * plasma.hubble()
                    * Math.exp(-offset * offset / 2)
                    / (width * Math.sqrt(2 * Math.PI));
            power.set(q * shares.get(0), q * shares.get(1), q * shares.get(2), q * shares.get(3), 0);
        }

        @Override
        public List<Feature> features() {
            return List.of(Feature.peak(centre, width));
        }

        /** The electrons that it has freed, for each nucleus, when it has just passed. */
        double freed() {
            double after = (1 + centre) * Math.exp(-6 * width) - 1;
            return solve(FAST, PLANCK_2018, this).electronFraction(after)
                    - solve(FAST, PLANCK_2018, DepositedPower.NONE).electronFraction(after);
        }
    }

    private static void assertSameElectrons(ThermalHistory expected, ThermalHistory actual, double tolerance) {
        for (double z = 1; z < 1e4; z *= 1.01) {
            assertEquals(1, actual.electronFraction(z) / expected.electronFraction(z), tolerance, "z = " + z);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6000, 1.1351",
        "2000, 1.0389",
        "1400, 0.80291",
        "1100, 0.14506",
        "900, 0.012732",
        "600, 0.00096372",
        "250, 0.00037464",
        "50, 0.00023881",
        "5, 1.082"
    })
    void theStandardHistoryMatchesHyRec(double z, double electrons) {
        // HyRec-2 in CLASS 3.3.4. The tolerance is the accuracy that the backend promises.
        assertEquals(1, solve(FAST, PLANCK_2018, DepositedPower.NONE).electronFraction(z) / electrons, 3e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "0.02237, 0.12, 2.7255, 3.044, 0.2454, 0, 1e13",
        "0.03, 0.08, 2.6, 4, 0.3, 1e-7, 1e13",
        "0.004, 1, 5, 15, 0.5, 0, 1e13",
        "0.1, 0.001, 1.5, 0, 0.01, 0, 1e13",
        "0.02237, 0.12, 2.7255, 3.044, 0.2454, 1e-3, 1e12"
    })
    void theFastModeIsWithinAThousandthOfTheFull(
            double baryons,
            double dark,
            double cmb,
            double neutrinos,
            double helium,
            double fraction,
            double lifetime) {
        Background background = cosmology(baryons, dark, cmb, neutrinos, helium);
        DepositedPower power = decay(background, fraction, lifetime);
        assertSameElectrons(solve(FULL, background, power), solve(FAST, background, power), 1e-3);
    }

    @Test
    void soItIsThroughAFlashThatIsShorterThanItsSteps() {
        Flash flash = new Flash(900, 2e-3, 0.5, List.of(0.4, 0.3, 0.3, 0.0));
        assertSameElectrons(solve(FULL, PLANCK_2018, flash), solve(FAST, PLANCK_2018, flash), 1e-3);
    }

    @Test
    void theFullModeHasConverged() {
        Resolution finer = new Resolution(0.05, new TransferEra(2800), 1e-6, 1e-9);
        assertSameElectrons(
                MultilevelSolver.full(Effect.all(), finer).solve(PLANCK_2018, DepositedPower.NONE),
                solve(FULL, PLANCK_2018, DepositedPower.NONE),
                3e-5); // far below the thousandth by which the fast mode is judged
    }

    @Test
    void theStoredCorrectionIsWhatTheFullSolverGives() {
        List<Series> stored = Correction.stored().columns();
        List<Series> fresh = Correction.compute(PLANCK_2018).columns();
        for (int i = 0; i < stored.size(); i++) {
            // The first rows carry the integrator's noise, and 1e-3 in Δ there is under 1e-6 in x_e.
            double[] expected = stored.get(i).toArray();
            for (int row = 0; row < expected.length; row++) {
                assertEquals(
                        expected[row],
                        fresh.get(i).get(row),
                        row < 15 ? 1e-3 : 2e-5,
                        "Make the table anew, as docs/recombination.md says");
            }
        }
    }

    @Test
    void twoPhotonTransitionsFirstHastenRecombinationAndThenDelayIt() {
        Parameters noDiffusion = FULL.with(Effect.DIFFUSION.flag(), false);
        ThermalHistory with = solve(noDiffusion, PLANCK_2018, DepositedPower.NONE);
        ThermalHistory without = solve(
                noDiffusion
                        .with(Effect.STIMULATED_2S.flag(), false)
                        .with(Effect.TWO_PHOTON.flag(), false)
                        .with(Effect.RAMAN.flag(), false),
                PLANCK_2018,
                DepositedPower.NONE);
        // Hirata 2008 finds −1.3% and +1.3%, to two digits and for another cosmology.
        assertEquals(0.987, with.electronFraction(1300) / without.electronFraction(1300), 1e-3);
        assertEquals(1.013, with.electronFraction(900) / without.electronFraction(900), 1e-3);
    }

    @Test
    void anEffectCannotBeLeftOutOfTheFastMode() {
        Parameters wrong = FAST.with(Effect.RAMAN.flag(), false);
        assertTrue(assertThrows(InputException.class, () -> solve(wrong, PLANCK_2018, DepositedPower.NONE))
                .getMessage()
                .contains("mode: full"));
    }

    @Test
    void inTheDarkAgesARydbergFreesAnElectronAndLymanAlphaFreesNone() {
        // Recombination during the flash takes back 1e-4 of them.
        assertEquals(1e-3, new Flash(30, 1e-5, 13.5984e-3, List.of(0.0, 0.0, 0.75, 0.25)).freed(), 5e-7);
        assertEquals(0, new Flash(30, 1e-5, 13.5984e-3, List.of(0.0, 1.0, 0.0, 0.0)).freed(), 1e-8);
    }

    @Test
    void whileTheCmbIonizesNearlyEveryExcitedAtomLymanAlphaFreesOneElectronEach() {
        // At z = 1300 Peebles's C is 1e-3, but the line also keeps about 1% of the photons for a while.
        assertEquals(1e-4, new Flash(1300, 1e-4, 10.199e-4, List.of(0.0, 1.0, 0.0, 0.0)).freed(), 5e-6);
    }

    @Test
    void anyDecayOrFlashLeavesTheElectronsInBounds() {
        Random random = new Random(2011);
        for (int i = 0; i < 80; i++) {
            DepositedPower power = i % 20 == 0
                    ? new Flash(
                            500 + 1200 * random.nextDouble(),
                            Math.pow(10, -1 - 3 * random.nextDouble()),
                            Math.pow(10, 3 * random.nextDouble()),
                            List.of(0.4, 0.3, 0.3, 0.0))
                    : decay(
                            PLANCK_2018,
                            Math.pow(10, 1 - 7 * random.nextDouble()),
                            Math.pow(10, 10 + 8 * random.nextDouble()));
            ThermalHistory history = solve(FAST, PLANCK_2018, power);
            for (double z = 0.1; z < 1e4; z *= 1.1) {
                assertTrue(history.electronFraction(z) > 0 && history.electronFraction(z) < 1.1644, "x_e ≤ 1 + 2f_He");
                assertTrue(history.matterTemperature(z) > 0 && Double.isFinite(history.matterTemperature(z)));
            }
        }
    }

    @Test
    void theHistoryIsSmoothWhileMorePassesSetIn() {
        // Between these fractions one pass becomes two. A jump would show in the fourth difference, where the history's
        // own curvature is under 0.07⁴. The bound is twenty of the integrator's tolerances.
        List<ThermalHistory> histories = IntStream.range(0, 60)
                .mapToObj(i -> solve(FAST, PLANCK_2018, decay(PLANCK_2018, 5e-11 * Math.exp(0.07 * i), 1e13)))
                .toList();
        for (double z = 100; z < 2500; z *= 1.05) {
            double at = z;
            double[] x = histories.stream()
                    .mapToDouble(history -> Math.log(history.electronFraction(at)))
                    .toArray();
            for (int i = 4; i < x.length; i++) {
                assertEquals(
                        0,
                        (x[i] + x[i - 4]) / 6 - 2 * (x[i - 1] + x[i - 3]) / 3 + x[i - 2],
                        2e-5,
                        "z = " + z + ", step " + i);
            }
        }
    }
}
