package org.heatprint.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Feature;
import org.junit.jupiter.api.Test;

class PanelCurveTest {
    private static final double[] UNIT = {0, 1};

    @Test
    void integratesUpToALimitInsideAPanel() {
        PanelCurve curve = PanelCurve.of(Math::exp, UNIT, 0.125, "f");
        assertEquals(Math.exp(0.777) - Math.exp(0.21), curve.integral(0.21, 0.777), 1e-9); // the quartic's error, h⁵
    }

    @Test
    void findsAnUndeclaredJumpAndAnUndeclaredPeak() {
        assertEquals(
                1 - 0.3141,
                PanelCurve.of(x -> x > 0.3141 ? 1 : 0, UNIT, 0.125, "f").integral(0, 1),
                1e-7);
        double sigma = 1e-3;
        DoubleUnaryOperator peak =
                x -> Math.exp(-Math.pow((x - 0.4843) / sigma, 2) / 2) / (sigma * Math.sqrt(2 * Math.PI));
        assertEquals(1, PanelCurve.of(peak, UNIT, 0.125, "f").integral(0, 1), 1e-5); // each panel is held to 5e-5
    }

    @Test
    void resolvesADeclaredPeakOnTopOfAContinuum() {
        double sigma = 1e-7;
        DoubleUnaryOperator f =
                x -> 1 + Math.exp(-Math.pow((x - 0.4843) / sigma, 2) / 2) / (sigma * Math.sqrt(2 * Math.PI));
        double[] breaks = Grids.breaks(0, 1, List.of(Feature.peak(0.4843, sigma)), x -> x);
        assertEquals(2, PanelCurve.of(f, breaks, 0.125, "f").integral(0, 1), 1e-5);
    }

    @Test
    void refusesNoise() {
        Random random = new Random(1);
        assertTrue(assertThrows(
                        ComputationException.class,
                        () -> PanelCurve.of(x -> random.nextDouble(), UNIT, 0.125, "The rate"))
                .getMessage()
                .startsWith("The rate is too rough"));
    }

    @Test
    void aTableIsFineEnoughForCubics() {
        DoubleUnaryOperator front = z -> 2 + Math.tanh((z - 500) / 3);
        double[] z = Grids.tableRedshifts(0, 1e4, List.of(), List.of(front)).toArray();
        double[] values = Arrays.stream(z).map(front).toArray();
        for (double at = 470; at < 530; at += 0.37) {
            // The table is held to 1e-4 of the value, at most 3, in the middle of each cell.
            assertEquals(front.applyAsDouble(at), new Stencil(z, 4).at(at).read(values), 3e-4);
        }
    }
}
