package org.heatprint.multilevel.atomic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The stored spectra of the cascades against a fresh computation, and against the conservation of energy. */
class LineTablesTest {
    private static final double TEMPERATURE = Conductances.RADIATION.values()[14];

    private static double[] perCapture(Conductances stored) {
        double[] photons = new double[Conductances.BINS];
        stored.addCaptures(1, TEMPERATURE, TEMPERATURE, photons);
        return photons;
    }

    @Test
    void oneTemperatureOfEachTableIsRegenerated() {
        int equalTemperatures = Arrays.binarySearch(Conductances.LOG_RATIOS, 0);
        // The files keep twelve bits of each number.
        assertArrayEquals(
                AtomicTables.hydrogenLines().at(TEMPERATURE).get(equalTemperatures),
                perCapture(Conductances.hydrogen()),
                3e-4);
        assertArrayEquals(
                AtomicTables.heliumLines().at(TEMPERATURE).get(equalTemperatures),
                perCapture(Conductances.neutralHelium()),
                3e-4);
    }

    @Test
    void aCaptureEmitsTheBindingEnergyOfTheSecondShellAndTheElectronsOwn() {
        double[] photons = perCapture(Conductances.hydrogen());
        double energy = IntStream.range(0, photons.length)
                .mapToDouble(bin -> photons[bin] * Math.exp(Conductances.LOWEST + bin * Conductances.STEP))
                .sum();
        double thermal = TEMPERATURE / Hydrogenic.RYDBERG_TEMPERATURE;
        // Slow electrons are caught most easily, so the mean kinetic energy lies between 0 and 3kT/2.
        assertEquals(0.25 + 0.75 * thermal, energy, 0.75 * thermal);
    }

    @Test
    void heliumsRatesAreRegenerated() {
        RateTables.Rates fresh = AtomicTables.heliumRates().at(6000, new double[] {6000});
        for (int state = 0; state < EffectiveRates.neutralHelium().states(); state++) {
            double expected = fresh.recombination()[state][0];
            // The error of the table's interpolation.
            assertEquals(expected, EffectiveRates.neutralHelium().recombination(state, 6000, 6000), 1e-3 * expected);
        }
    }
}
