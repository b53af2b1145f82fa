package org.heatprint.multilevel.atomic;

import static org.heatprint.multilevel.atomic.EffectiveRates.P;
import static org.heatprint.multilevel.atomic.EffectiveRates.S;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored effective rates against a fresh computation, against other codes, and in their limits. */
class EffectiveRatesTest {
    private final EffectiveRates rates = EffectiveRates.hydrogen();

    @Test
    void aSampleRegeneratedBetweenTheTablesPointsAgrees() {
        RateTables fresh = AtomicTables.hydrogenRates(160);
        for (double radiation : new double[] {1250, 3000, 9700}) {
            double[] gas = {0.8 * radiation, radiation, 5e4};
            RateTables.Rates sample = fresh.at(radiation, gas);
            for (int i = 0; i < gas.length; i++) {
                // Extrapolation from 160 shells, where the table has 400.
                assertClose(sample.recombination()[S][i], rates.recombination(S, gas[i], radiation), 5e-4);
                assertClose(sample.recombination()[P][i], rates.recombination(P, gas[i], radiation), 5e-4);
            }
            assertClose(sample.transfer()[P][S], rates.transfer(P, S, radiation), 5e-4);
        }
    }

    /** Values from HyRec-2's tables (Lee and Ali-Haïmoud 2020), whose extrapolation is stated to be good to 0.2%. */
    @ParameterizedTest
    @CsvSource({
        "4641.807, 4641.807, 1.57115e-19, 3.87230e-19, 2.75253e+04",
        "3053.999, 3053.999, 2.07799e-19, 5.44888e-19, 9.19321e+02",
        "1918.000, 1918.000, 2.72168e-19, 7.83728e-19, 2.60827e+00",
        "954.593, 910.535, 4.06155e-19, 1.37364e-18, 4.08191e-07",
        "572.264, 453.409, 5.88253e-19, 2.30331e-18, 4.08825e-16",
        "187.391, 61.983, 1.65391e-18, 9.60766e-18, 3.11189e-62",
        "187.391, 566.530, 4.82881e-19, 1.78975e-18, 3.11189e-62",
        "46.418, 46.418, 1.78864e-18, 1.03298e-17, 1.72804e-270"
    })
    void hyrecHasTheSameRates(double radiation, double gas, double to2s, double to2p, double transfer) {
        assertClose(to2s, rates.recombination(S, gas, radiation), 2e-3);
        assertClose(to2p, rates.recombination(P, gas, radiation), 2e-3);
        // An error of 2e-6 in the Rydberg is one of 1e-3 in the coldest Boltzmann factor, and HyRec's differs by that.
        assertClose(transfer, rates.transfer(P, S, radiation), 1e-3 + 0.4 / radiation);
    }

    @Test
    void withoutRadiationTheSumIsCaseB() {
        for (double t : new double[] {0.1, 0.5, 1, 2}) {
            // The fit of Péquignot, Petitjean and Boisson 1991, with t = T/1e4 K. Its error is some tenths of a
            // percent.
            double caseB = 4.309e-19 * Math.pow(t, -0.6166) / (1 + 0.6703 * Math.pow(t, 0.53));
            assertClose(caseB, rates.recombination(S, 1e4 * t, 3) + rates.recombination(P, 1e4 * t, 3), 5e-3);
        }
    }

    @Test
    void theCascadeObeysDetailedBalanceThoughItIsNotImposed() {
        double temperature = 3500;
        Atom atom = Atom.hydrogen(30, RateTables.CONTINUUM);
        Cascade cascade = new Cascade(atom, temperature, new double[] {temperature});
        assertClose(3 * cascade.transfer(P, S), cascade.transfer(S, P), 1e-9);
        // With 2s and 2p in Saha's equilibrium, so is every other level.
        Atom.Level level = atom.levels(7).get(10);
        double[] byCase = cascade.populations(level);
        double x = Hydrogenic.RYDBERG_TEMPERATURE / temperature;
        double volume = Hydrogenic.thermalVolume(temperature);
        double population = byCase[0] + volume * Math.exp(x / 4) * (byCase[1] + 3 * byCase[2]);
        assertClose(15 * volume * Math.exp(x / (18 * 18)), population, 1e-8);
    }

    @Test
    void recombinationSlowsAsTheGasWarmsWithinAndBeyondTheTable() {
        for (double radiation = 0.5; radiation < 1e5; radiation *= 1.7) {
            double colder = Double.POSITIVE_INFINITY;
            for (double gas = 1e-4; gas < 1e10; gas *= 1.3) {
                double rate = rates.recombination(S, gas, radiation) + rates.recombination(P, gas, radiation);
                assertTrue(rate > 0 && rate < colder, "T_γ = " + radiation + ", T_m = " + gas);
                colder = rate;
            }
        }
    }

    private static void assertClose(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * expected);
    }
}
