package org.heatprint.numerics;

/** A small system dy/dt = f(t, y), scaled so that its variables are of order one and absolute errors matter. */
public interface StiffSystem {
    /** Sets the rates of the first {@link #moving} variables. */
    void rates(double t, double[] y, double[] rates);

    /** The error that one step may make in a variable. */
    double tolerance(int variable, double[] y);

    /** How many of the leading variables still change. Asked before each step; the rest keep their values. */
    default int moving(double[] y) {
        return y.length;
    }
}
