package org.heatprint.anisotropies.sight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.heatprint.anisotropies.Universe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTableTest {
    private final int[] every = IntStream.rangeClosed(2, 1200).toArray();
    private final BesselTable table = BesselTable.covering(every, 1000, Universe.STANDARD.inputs());

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.9, 7.77, 123.4, 999.99})
    void interpolatedValuesKeepTheAdditionTheorem(double x) {
        BandLimited kernel = LineOfSight.BESSEL;
        double[] weights = new double[kernel.points()];
        int first = kernel.weights(x - BesselTable.FIRST, weights);
        float[] j = new float[every.length];
        float[] padded = new float[weights.length + BesselTable.FUSED];
        for (int i = 0; i < weights.length; i++) {
            padded[i] = (float) weights[i];
        }
        table.addRows(first, weights.length, padded, j, padded, new float[j.length]);
        double j0 = Math.sin(x) / x;
        double j1 = (j0 - Math.cos(x)) / x;
        double sum = j0 * j0 + 3 * j1 * j1;
        for (int i = 0; i < j.length; i++) {
            sum += (2 * every[i] + 1) * j[i] * j[i];
        }
        // The kernel's error is below 2e-4 of the amplitude.
        assertEquals(1, sum, 4e-4);
        assertEquals(3 * j1 / x - j0, j[0], 2e-4 / Math.max(1, x));
    }
}
