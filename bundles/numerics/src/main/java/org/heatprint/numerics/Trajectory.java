package org.heatprint.numerics;

/** The solution of a {@link StiffSystem}, as one cubic for each step and variable. */
public final class Trajectory {
    private final double[] times;
    private final double[] cubics;
    private final int variables;

    Trajectory(double[] times, double[] cubics, int variables) {
        this.times = times;
        this.cubics = cubics;
        this.variables = variables;
    }

    public int steps() {
        return times.length - 1;
    }

    /** The step that holds a time, for {@link #value}. */
    public int stepAt(double t) {
        return Grids.cell(times, t);
    }

    public double value(int step, int variable, double t) {
        double u = (t - times[step]) / (times[step + 1] - times[step]);
        int at = 4 * (step * variables + variable);
        return cubics[at] + u * (cubics[at + 1] + (1 - u) * (cubics[at + 2] + u * cubics[at + 3]));
    }
}
