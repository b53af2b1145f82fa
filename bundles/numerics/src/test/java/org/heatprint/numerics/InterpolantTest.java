package org.heatprint.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InterpolantTest {
    @Test
    void neverLeavesTheRangeOfItsNeighbours() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            // Gaps and values over many decades, with zeros among them, as in a padded table.
            double[] x = random.doubles(8).map(u -> Math.exp(12 * u)).sorted().toArray();
            double[] y =
                    random.doubles(8).map(u -> u < 0.2 ? 0 : Math.exp(20 * u)).toArray();
            for (Interpolant curve : List.of(Interpolant.of(x, y), Interpolant.inLogarithm(x, y))) {
                for (int i = 0; i < 7 * 20; i++) {
                    int cell = i / 20;
                    double value = curve.at(x[cell] + (x[cell + 1] - x[cell]) * (i % 20) / 20);
                    assertTrue(value >= Math.min(y[cell], y[cell + 1]) * (1 - 1e-12)
                            && value <= Math.max(y[cell], y[cell + 1]) * (1 + 1e-12));
                }
            }
        }
    }

    @Test
    void aPowerLawIsExactFromThreePoints() {
        assertEquals(
                -Math.exp(-3 * 2.5),
                Interpolant.inLogarithm(new double[] {0, 1, 7}, new double[] {-1, -Math.exp(-3), -Math.exp(-21)})
                        .at(2.5),
                1e-15);
    }

    @Test
    void aSpikeInADenseTableIsALandmarkAndASmoothStretchIsNot() {
        double[] x = Grids.even(0, 1, 2001);
        double[] marks = Interpolant.of(
                        x, Arrays.stream(x).map(u -> 2 + u + (u == 0.4 ? 1 : 0)).toArray())
                .landmarks(0.06)
                .toArray();
        assertTrue(marks.length < 12 && Arrays.stream(marks).anyMatch(mark -> mark == 0.4));
    }

    @Test
    void theBesselFunctionsHaveTheirTabulatedValues() {
        // Abramowitz and Stegun, tables 9.8 and 9.9.
        assertEquals(0.1278333372, SpecialFunctions.scaledBesselI0(10), 1e-10);
        assertEquals(2.150981701e-5 * Math.exp(10), SpecialFunctions.scaledBesselK2(10), 1e-9);
    }
}
