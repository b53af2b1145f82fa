package org.heatprint.recombination.recfast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.heatprint.api.Background;
import org.heatprint.api.ComputationException;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.Feature;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.Plasma;
import org.heatprint.api.ThermalHistory;
import org.heatprint.background.CosmologyNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecfastTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());

    /** A decay, deposited in thirds as by Chen and Kamionkowski 2004. */
    private static DepositedPower decay(double fraction, double lifetime) {
        return (plasma, power) -> {
            double q =
                    fraction * PLANCK_2018.cdmEnergyDensity(plasma.z()) * Math.exp(-plasma.t() / lifetime) / lifetime;
            double x = Math.min(1, plasma.electronFraction());
            power.set(q * (1 + 2 * x) / 3, q * (1 - x) / 3, q * (1 - x) / 3, 0, 0);
        };
    }

    private static ThermalHistory solve(Background background, DepositedPower power) {
        return new Recfast().bind(Parameters.none(), Inputs.of(background)).solve(power);
    }

    @ParameterizedTest
    @CsvSource({
        "6000, 1.1351, 16356",
        "2200, 1.058, 5998.8",
        "1900, 1.0229, 5181.2",
        "1400, 0.8029, 3818.4",
        "1100, 0.14495, 3000.7",
        "850, 0.0064629, 2318.5",
        "500, 0.0006852, 1348.1",
        "200, 0.00033772, 466.43",
        "30, 0.00022216, 19.824",
        "9, 0.004517, 2.1718"
    })
    void standardHistoryMatchesClass(double z, double electrons, double temperature) {
        // CLASS 3.3.4 with Recfast 1.5. The equations are the same; it switches between approximations, at the 5e-4
        // level.
        ThermalHistory history = solve(PLANCK_2018, DepositedPower.NONE);
        assertEquals(1, history.electronFraction(z) / electrons, 1e-3);
        assertEquals(1, history.matterTemperature(z) / temperature, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"6000, 1.1166", "2200, 1.0591", "1400, 0.6195", "1100, 0.072905", "850, 0.0032305", "200, 0.00025479"})
    void anOddCosmologyMatchesClass(double z, double electrons) {
        Background odd = CosmologyNode.background(Parameters.of(CosmologyNode.H, 0.72, CosmologyNode.OMEGA_B, 0.027)
                .with(CosmologyNode.OMEGA_CDM, 0.10)
                .with(CosmologyNode.T_CMB, 2.6)
                .with(CosmologyNode.N_EFF, 3.6)
                .with(CosmologyNode.Y_HE, 0.28)
                .with(CosmologyNode.M_NU, 0.3));
        // As above; but CLASS holds hydrogen at Saha until z = 1600, which is late here, and leaves 0.1% at z = 1400.
        assertEquals(1, solve(odd, DepositedPower.NONE).electronFraction(z) / electrons, 2e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "1400, 0.85626, 3820.8",
        "1100, 0.43172, 3006.6",
        "850, 0.084362, 2347.7",
        "500, 0.027893, 1420.8",
        "30, 0.00050888, 27.433"
    })
    void aDecayDuringRecombinationMatchesClass(double z, double electrons, double temperature) {
        // CLASS leaves the factor 1.125 out of C in the Lyman-α term: up to 3% of the ionizing power, and half that in
        // x_e.
        ThermalHistory history = solve(PLANCK_2018, decay(1e-7, 1e13));
        assertEquals(1, history.electronFraction(z) / electrons, 0.015);
        assertEquals(1, history.matterTemperature(z) / temperature, 1e-3);
    }

    @Test
    void aThousandTimesTighterToleranceChangesLittle() {
        ThermalHistory usual = solve(PLANCK_2018, decay(1e-6, 1e13));
        ThermalHistory tight = Recfast.solve(PLANCK_2018, decay(1e-6, 1e13), Recfast.TOLERANCE / 1000);
        for (double z = 1; z < 4000; z *= 1.01) {
            assertEquals(1, usual.electronFraction(z) / tight.electronFraction(z), 1e-4); // twenty steps' errors
            assertEquals(1, usual.matterTemperature(z) / tight.matterTemperature(z), 1e-4);
        }
    }

    @Test
    void anyDecayLeavesTheElectronsInBounds() {
        Random random = new Random(2019);
        for (int i = 0; i < 300; i++) {
            ThermalHistory history = solve(
                    PLANCK_2018,
                    decay(Math.pow(10, 1 - 5 * random.nextDouble()), Math.pow(10, 10 + 9 * random.nextDouble())));
            for (double z = 0.1; z < 1e4; z *= 1.3) {
                assertTrue(history.electronFraction(z) > 0 && history.electronFraction(z) < 1.1638, "x_e ≤ 1 + 2f_He");
                assertTrue(history.matterTemperature(z) > 0 && Double.isFinite(history.matterTemperature(z)));
            }
        }
    }

    @Test
    void aShortFlashInTheDarkAgesFreesOneElectronForEachRydberg() {
        double centre = 30;
        double sigma = 3e-4;
        double freed = 1e-3;
        DepositedPower flash = new DepositedPower() {
            @Override
            public void deposit(Plasma plasma, EnergyChannels power) {
                double perTime = Math.exp(-Math.pow((plasma.z() - centre) / sigma, 2) / 2)
                        / (sigma * Math.sqrt(2 * Math.PI))
                        * (1 + centre)
                        * plasma.hubble();
                double energy = freed * PLANCK_2018.hydrogenDensity(centre) * 13.5984 * 1.602177e-19;
                power.set(0, 0, 0.75 * energy * perTime, 0.25 * energy * perTime, 0);
            }

            @Override
            public List<Feature> features() {
                return List.of(Feature.peak(centre, sigma / (1 + centre)));
            }
        };
        ThermalHistory history = solve(PLANCK_2018, flash);
        // Recombination over those 20σ takes back 1e-4 of them.
        assertEquals(
                freed,
                history.electronFraction(centre - 10 * sigma) - history.electronFraction(centre + 10 * sigma),
                5e-4 * freed);
    }

    @Test
    void takingOutMoreHeatThanTheGasHoldsIsAnErrorThatNamesTheRedshift() {
        DepositedPower sink = (plasma, power) -> power.set(plasma.z() < 100 ? -1e-25 : 0, 0, 0, 0, 0);
        assertTrue(assertThrows(ComputationException.class, () -> solve(PLANCK_2018, sink))
                .getMessage()
                .matches(".*z = (100|99).*"));
    }
}
