package org.heatprint.numerics;

import java.util.Arrays;

/**
 * An implicit integrator for small stiff systems, which Hipparchus lacks: the L-stable, stiffly accurate Rosenbrock
 * method of order 4(3) of Hairer and Wanner 1996, with the coefficients of Steinebach 1995 (RODASP), which keep that
 * order where a fast variable follows a slow one. The Jacobian is taken by differences. A step allocates nothing.
 */
public final class Rosenbrock {
    /** The integrator could not go on. */
    public static final class Stalled extends Exception {
        private static final long serialVersionUID = 1L;
        private final double time;

        Stalled(double time) {
            this.time = time;
        }

        public double time() {
            return time;
        }
    }

    private static final double GAMMA = 0.25;
    private static final double[] STAGE_TIMES = {0, 0.75, 0.21, 0.63, 1, 1};
    private static final double[] TIME_WEIGHTS = {0.25, -0.5, -0.023504, -0.0362, 0, 0};
    private static final double[][] STATE_WEIGHTS = {
        {},
        {3},
        {1.831036793486759, 0.4955183967433795},
        {2.304376582692669, -0.05249275245743001, -1.176798761832782},
        {-7.170454962423024, -4.741636671481785, -16.31002631330971, -1.062004044111401},
        {-7.170454962423024, -4.741636671481785, -16.31002631330971, -1.062004044111401, 1}
    };
    private static final double[][] RATE_WEIGHTS = {
        {},
        {-12},
        {-8.791795173947035, -2.207865586973518},
        {10.81793056857153, 6.780270611428266, 19.53485944642410},
        {34.19095006749676, 15.49671153725963, 54.74760875964130, 14.16005392148534},
        {34.62605830930532, 15.30084976114473, 56.99955578662667, 18.40807009793095, -5.714285714285717}
    };
    private static final double[][] DENSE_WEIGHTS = {
        {25.09876703708589, 11.62013104361867, 28.49148307714626, -5.664021568594133, 0},
        {1.638054557396973, -0.7373619806678748, 8.477918219238990, 15.99253148779520, -1.882352941176471}
    };
    private static final int LAST_STAGE = 5;
    private static final double DIFFERENCE = 5e-8;
    /** A variable that is allowed to be rough is nudged further, since its rate may be noisy. */
    private static final double NUDGE_PER_TOLERANCE = 0.02;
    /** Rates are taken this far inside a piece, so that a jump at its end is seen from the proper side. */
    private static final double INSIDE = 1e-12;

    private static final double SHORTEST_STEP = 1e-40;
    private static final int MAX_TRIALS = 200_000;

    private final StiffSystem system;
    private final double longestStep;
    private final double[] y;
    private final double[] trial;
    private final double[] rates;
    private final double[] startRates;
    private final double[] timeDerivative;
    private final double[][] jacobian;
    private final double[][] stages;
    private final SmallLinearSystem matrix;
    private double[] times = new double[513];
    private double[] cubics;
    private int steps;
    private int trials;
    private int moving;
    private double step;

    private Rosenbrock(StiffSystem system, double[] initial, double longestStep) {
        int n = initial.length;
        this.system = system;
        this.longestStep = longestStep;
        this.y = initial.clone();
        this.trial = new double[n];
        this.rates = new double[n];
        this.startRates = new double[n];
        this.timeDerivative = new double[n];
        this.jacobian = new double[n][n];
        this.stages = new double[LAST_STAGE + 1][n];
        this.matrix = new SmallLinearSystem(n);
        this.cubics = new double[512 * 4 * n];
        this.step = longestStep;
    }

    /** Integrates from the first of the ascending {@code stops} to the last, and steps over none of them. */
    public static Trajectory solve(StiffSystem system, double[] initial, double[] stops, double longestStep)
            throws Stalled {
        Rosenbrock solver = new Rosenbrock(system, initial, longestStep);
        solver.times[0] = stops[0];
        for (int i = 1; i < stops.length; i++) {
            solver.advance(stops[i - 1], stops[i]);
        }
        return new Trajectory(
                Arrays.copyOf(solver.times, solver.steps + 1),
                Arrays.copyOf(solver.cubics, solver.steps * 4 * initial.length),
                initial.length);
    }

    /** Time is counted from the start of the piece, so that a transient after a jump can be resolved. */
    private void advance(double from, double to) throws Stalled {
        double length = to - from;
        double done = 0;
        while (done < length) {
            moving = system.moving(y);
            double t = from + Math.max(done, INSIDE);
            linearise(t, to);
            double error;
            double h;
            do {
                double left = length - done;
                h = step >= left ? left : Math.min(step, left / 2);
                if (++trials > MAX_TRIALS || h < SHORTEST_STEP) {
                    throw new Stalled(t);
                }
                error = attempt(t, h, to - INSIDE);
                double factor = 0.85 / Math.sqrt(Math.sqrt(error));
                step = Math.min(longestStep, h * (factor > 0.2 ? Math.min(factor, 4) : 0.2));
            } while (!(error <= 1));
            done = h == length - done ? length : done + h;
            record(done == length ? to : from + done);
        }
    }

    private void linearise(double t, double end) {
        system.rates(t, y, startRates);
        for (int j = 0; j < moving; j++) {
            System.arraycopy(y, 0, trial, 0, y.length);
            double nudge = NUDGE_PER_TOLERANCE * system.tolerance(j, y) + DIFFERENCE;
            trial[j] += nudge;
            system.rates(t, trial, rates);
            for (int i = 0; i < moving; i++) {
                jacobian[i][j] = (rates[i] - startRates[i]) / nudge;
            }
        }
        double later = Math.min(t + Math.min(DIFFERENCE, 1e-4 * step), (t + end) / 2);
        system.rates(later, y, rates);
        for (int i = 0; i < moving; i++) {
            timeDerivative[i] = later - t > 0.01 * INSIDE ? (rates[i] - startRates[i]) / (later - t) : 0;
        }
    }

    /** Leaves the new state in {@code trial}, and returns the error over the tolerance. */
    private double attempt(double t, double h, double latest) {
        matrix.factorShifted(1 / (GAMMA * h), jacobian, moving);
        System.arraycopy(y, 0, trial, 0, y.length);
        for (int stage = 0; stage <= LAST_STAGE; stage++) {
            for (int i = 0; i < moving; i++) {
                trial[i] = y[i] + combine(STATE_WEIGHTS[stage], i);
                if (!(Math.abs(trial[i] - y[i]) < 20)) {
                    return Double.POSITIVE_INFINITY; // the system is never asked about so wild a state
                }
            }
            if (stage > 0) {
                system.rates(Math.min(t + STAGE_TIMES[stage] * h, latest), trial, rates);
            }
            double[] f = stage == 0 ? startRates : rates;
            for (int i = 0; i < moving; i++) {
                stages[stage][i] =
                        f[i] + h * TIME_WEIGHTS[stage] * timeDerivative[i] + combine(RATE_WEIGHTS[stage], i) / h;
            }
            matrix.solve(stages[stage]);
        }
        double error = 0;
        for (int i = 0; i < moving; i++) {
            trial[i] += stages[LAST_STAGE][i];
            error = Math.max(error, Math.abs(stages[LAST_STAGE][i]) / system.tolerance(i, y));
        }
        return error;
    }

    private double combine(double[] weights, int variable) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * stages[j][variable];
        }
        return sum;
    }

    private void record(double t) {
        if (t > times[steps]) {
            if (steps == times.length - 1) {
                times = Arrays.copyOf(times, 2 * steps + 1);
                cubics = Arrays.copyOf(cubics, 2 * cubics.length);
            }
            for (int i = 0; i < y.length; i++) {
                int at = 4 * (steps * y.length + i);
                cubics[at] = y[i];
                cubics[at + 1] = trial[i] - y[i];
                cubics[at + 2] = i < moving ? combine(DENSE_WEIGHTS[0], i) : 0;
                cubics[at + 3] = i < moving ? combine(DENSE_WEIGHTS[1], i) : 0;
            }
            times[++steps] = t;
        }
        System.arraycopy(trial, 0, y, 0, y.length);
    }
}
