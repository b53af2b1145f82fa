package org.heatprint.thermalization;

import org.heatprint.api.Shape;

/**
 * Finite volumes in x = hν/k_B T, even in ξ = ln x + x/4. The distortion is Δn = w φ, with w = eˣ/(eˣ − 1)², so that
 * Compton scattering reads M dφ/dy = −K (φ − δx): M is diagonal, and K is symmetric and tridiagonal.
 */
final class FrequencyGrid {
    static final double LOWEST = 1e-4;
    static final double HIGHEST = 60;
    /** ∫ x³ dx/(eˣ − 1), the blackbody's energy. */
    static final double BLACKBODY_ENERGY = Math.pow(Math.PI, 4) / 15;

    private static final double LINEAR_FROM = 4;
    /** Where the y distortion changes sign. */
    private static final double Y_NULL = 3.83;

    final int cells;
    final double[] x;
    /** Δx. */
    final double[] width;
    /** M = x² w Δx. */
    final double[] mass;
    /** −K between cell i − 1 and cell i. It is zero at both ends, through which nothing flows. */
    final double[] coupling;

    FrequencyGrid(int cells) {
        this.cells = cells;
        x = new double[cells];
        width = new double[cells];
        mass = new double[cells];
        coupling = new double[cells + 1];
        double step = (coordinate(HIGHEST) - coordinate(LOWEST)) / cells;
        for (int i = 0; i < cells; i++) {
            x[i] = frequency(coordinate(LOWEST) + (i + 0.5) * step, i == 0 ? LOWEST : x[i - 1]);
            width[i] = step / (1 / x[i] + 1 / LINEAR_FROM);
            mass[i] = x[i] * x[i] * weight(x[i]) * width[i];
        }
        balanceFluxes();
    }

    /**
     * The flux x⁴w through each face is summed from its divergence, −x²Y, and not sampled. The two differ at second
     * order, but the sum makes the y distortion exact on any grid, as the temperature shift and μ already are.
     */
    private void balanceFluxes() {
        double flux = Math.pow(LOWEST, 4) * weight(LOWEST);
        int face = 1;
        for (; x[face - 1] < Y_NULL; face++) {
            flux -= photonsInY(face - 1);
            coupling[face] = flux / (x[face] - x[face - 1]);
        }
        flux = Math.pow(HIGHEST, 4) * weight(HIGHEST);
        for (int upper = cells - 1; upper >= face; upper--) {
            flux += photonsInY(upper);
            coupling[upper] = flux / (x[upper] - x[upper - 1]);
        }
    }

    private double photonsInY(int cell) {
        return x[cell] * x[cell] * Shape.Y.occupation(x[cell]) * width[cell];
    }

    /** w. */
    static double weight(double x) {
        return Shape.TEMPERATURE_SHIFT.occupation(x) / x;
    }

    /** ξ. */
    static double coordinate(double x) {
        return Math.log(x) + x / LINEAR_FROM;
    }

    private static double frequency(double coordinate, double guess) {
        double x = guess;
        for (int i = 0; i < 6; i++) {
            x -= (coordinate(x) - coordinate) / (1 / x + 1 / LINEAR_FROM);
        }
        return x;
    }
}
