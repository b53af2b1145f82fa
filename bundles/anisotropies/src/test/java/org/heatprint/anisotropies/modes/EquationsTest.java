package org.heatprint.anisotropies.modes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.heatprint.anisotropies.Universe;
import org.heatprint.api.Parameters;
import org.heatprint.background.CosmologyNode;
import org.heatprint.numerics.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationsTest {
    private static final Precision EXACT = new Precision(1, false, false, 30);
    private static final Universe UNIVERSE = Universe.of(Parameters.of(CosmologyNode.M_NU, 0.3));
    private static final Timeline TIMELINE = new Timeline(UNIVERSE.background(), UNIVERSE.history(), 1, EXACT);

    private static Epoch epoch(double z) {
        Epoch epoch = new Epoch(TIMELINE.species());
        TIMELINE.read(Math.log(TIMELINE.time(z)), epoch);
        return epoch;
    }

    @ParameterizedTest
    @CsvSource({"0.001, 3", "0.05, 1100", "0.01, 200", "0.7, 20000"})
    void theSolversEquationsAreThePrintedOnes(double k, double z) {
        Epoch epoch = epoch(z);
        StateLayout layout = new StateLayout(TIMELINE.species(), true, EXACT);
        double[] wavenumbers = Grids.even(k, 2 * k, StateLayout.LANES);
        double[] y = new double[layout.size()];
        Equations[] modes = new Equations[wavenumbers.length];
        Arrays.setAll(modes, lane -> new Equations(wavenumbers[lane], lane, TIMELINE.species(), layout, EXACT));
        Arrays.stream(modes).forEach(mode -> mode.release(epoch, y));
        Random random = new Random(1);
        Arrays.setAll(y, i -> random.nextGaussian());

        double[] rates = new double[y.length];
        new FreeStreaming(layout, wavenumbers, false).rates(Regime.FULL, epoch, y, rates);
        Arrays.stream(modes).forEach(mode -> mode.rates(epoch, y, rates));

        for (int lane = 0; lane < modes.length; lane++) {
            double[] printed =
                    PrintedEquations.rates(wavenumbers[lane], TIMELINE.species(), layout, epoch, lane(y, lane));
            // The same algebra in another order: rounding alone.
            assertArrayEquals(printed, lane(rates, lane), 1e-13 * largest(printed));
        }
    }

    private static double[] lane(double[] state, int lane) {
        double[] one = new double[state.length / StateLayout.LANES];
        Arrays.setAll(one, row -> state[row * StateLayout.LANES + lane]);
        return one;
    }

    @Test
    void tightCouplingGivesTheShearAndTheSlipOfTheHierarchyToSecondOrder() {
        // Up to z = 6000, where kτ_c is 0.02, the first mode is one fluid; the second follows the hierarchy throughout.
        double k = 0.3;
        ModeBatch fluid = new ModeBatch(TIMELINE, Precision.DEFAULT, k);
        ModeBatch hierarchy = new ModeBatch(TIMELINE, EXACT, k);
        double[][] anisotropy = new double[2][30];
        double[][] heat = new double[2][30];
        for (int i = 0; i < 30; i++) {
            double logTime = Math.log(TIMELINE.time(8900 - 100 * i));
            for (int which = 0; which < 2; which++) {
                Observed seen = (which == 0 ? fluid : hierarchy).moveTo(logTime).observe(0);
                anisotropy[which][i] = seen.anisotropy();
                heat[which][i] = (which == 0 ? fluid : hierarchy).dissipation(0);
            }
        }
        // The first order alone would be off by (10/3) kτ_c/√3 = 4%. The second leaves about its square, and the heat
        // is quadratic.
        assertArrayEquals(anisotropy[1], anisotropy[0], 2e-3 * largest(anisotropy[1]));
        assertArrayEquals(heat[1], heat[0], 4e-3 * largest(heat[1]));
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
