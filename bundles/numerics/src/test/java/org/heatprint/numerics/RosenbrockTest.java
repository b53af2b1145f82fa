package org.heatprint.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RosenbrockTest {
    private interface Rates {
        void set(double t, double[] y, double[] rates);
    }

    private static StiffSystem system(double tolerance, Rates rates) {
        return new StiffSystem() {
            @Override
            public void rates(double t, double[] y, double[] out) {
                rates.set(t, y, out);
            }

            @Override
            public double tolerance(int variable, double[] y) {
                return tolerance;
            }
        };
    }

    private static double at(Trajectory path, int variable, double t) {
        return path.value(path.stepAt(t), variable, t);
    }

    @Test
    void halvingTheStepCutsTheErrorSixteenfold() throws Exception {
        // y' = −2t y/(1 + t²) has y = 1/(1 + t²). The loose tolerance leaves the step at its longest.
        StiffSystem decline = system(1, (t, y, rates) -> rates[0] = -2 * t * y[0] / (1 + t * t));
        double coarse = at(Rosenbrock.solve(decline, new double[] {1}, new double[] {0, 2}, 0.125), 0, 2) - 0.2;
        double fine = at(Rosenbrock.solve(decline, new double[] {1}, new double[] {0, 2}, 0.0625), 0, 2) - 0.2;
        assertEquals(4, Math.log(coarse / fine) / Math.log(2), 0.5); // the next order shifts the slope by a little
    }

    @Test
    void followsAVeryStiffVariableInFewStepsAndBetweenThem() throws Exception {
        // Prothero and Robinson's problem, with y = sin t. An explicit method would need 1e10 steps.
        StiffSystem stiff = system(1e-6, (t, y, rates) -> rates[0] = -1e10 * (y[0] - Math.sin(t)) + Math.cos(t));
        Trajectory path = Rosenbrock.solve(stiff, new double[] {0}, new double[] {0, 3}, 0.05);
        assertTrue(path.steps() < 200);
        for (double t = 0; t < 3; t += 0.0137) {
            assertEquals(Math.sin(t), at(path, 0, t), 1e-6); // the tolerance asked for
        }
    }

    @Test
    void solvesRobertsonsReactions() throws Exception {
        StiffSystem reactions = system(1e-8, (t, y, rates) -> {
            double second = 1e-5 * y[1];
            rates[0] = -0.04 * y[0] + 1e4 * second * y[2];
            rates[2] = 3e7 * second * second;
            rates[1] = -1e5 * (rates[0] + rates[2]);
        });
        Trajectory path = Rosenbrock.solve(reactions, new double[] {1, 0, 0}, new double[] {0, 40}, 5);
        // The standard values at t = 40, to their seven digits.
        assertEquals(0.7158271, at(path, 0, 40), 1e-6);
        assertEquals(0.9185535, at(path, 1, 40), 1e-6);
    }

    @Test
    void seesADeclaredJumpFromBothSides() throws Exception {
        StiffSystem ramp = system(1e-8, (t, y, rates) -> rates[0] = t < 1 ? 0 : 3);
        assertEquals(3, at(Rosenbrock.solve(ramp, new double[] {0}, new double[] {0, 1, 2}, 0.7), 0, 2), 1e-10);
    }

    @Test
    void stallsWhereTheSolutionEnds() {
        StiffSystem explosive = system(1e-6, (t, y, rates) -> rates[0] = Math.exp(y[0])); // y = −ln(1 − t)
        Rosenbrock.Stalled stalled = assertThrows(
                Rosenbrock.Stalled.class,
                () -> Rosenbrock.solve(explosive, new double[] {0}, new double[] {0, 2}, 0.1));
        assertEquals(1, stalled.time(), 1e-4);
    }
}
