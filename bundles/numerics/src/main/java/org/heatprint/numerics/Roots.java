package org.heatprint.numerics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Root finding, by Hipparchus. */
public final class Roots {
    private Roots() {}

    /** The zero of a function that changes sign between two points, to 1e-12. */
    public static double between(double low, double high, DoubleUnaryOperator function) {
        return new BrentSolver(1e-14, 1e-12, 0).solve(200, function::applyAsDouble, low, high);
    }
}
