package org.heatprint.thermalization;

import java.util.Arrays;
import org.heatprint.numerics.LinearAlgebra;

/**
 * One step of the photons' Boltzmann equation (Lucca et al. 2019, eq. 2.7), as {@link FrequencyGrid} and {@link
 * Emission} make it linear and discrete: M dφ/dy = −K (φ − δx). The electrons hold no heat, so their temperature is
 * the one that conserves the photons' energy xᵀMφ: δ = kᵀφ/xᵀk, with k = Kx. {@link #rate} is that equation.
 *
 * <p>The scheme is the L-stable two-stage SDIRK. Each stage solves (M + aK) φ = Mr + ck, with a = γΔy and r the stage's
 * start, and picks c so that the energy stays as it was: nothing leaks, even where y reaches 1e3. For one thread.
 */
final class KompaneetsStep {
    /** γ, the scheme's diagonal coefficient. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);
    /** The second stage starts from φ₀ + this × (φ₁ − φ₀). */
    private static final double OVERSHOOT = (1 - GAMMA) / GAMMA;

    private final FrequencyGrid grid;
    /** The part of k = Kx that is due to Compton scattering. */
    private final double[] scattering;

    // M + aK = LDLᵀ. "Swept" vectors have had L⁻¹ applied.
    private final double[] lower;
    private final double[] inversePivot;
    private final double[] sweptK;
    /** D⁻¹L⁻¹Mx: its product with a swept right-hand side is the energy of the solution. */
    private final double[] energyOfSwept;

    private final double[] work;
    private double energyOfK;

    KompaneetsStep(FrequencyGrid grid) {
        this.grid = grid;
        int n = grid.cells;
        scattering = new double[n];
        lower = new double[n + 1];
        inversePivot = new double[n];
        sweptK = new double[n];
        energyOfSwept = new double[n];
        work = new double[n];
        for (int i = 1; i < n; i++) {
            double flux = grid.coupling[i] * (grid.x[i] - grid.x[i - 1]);
            scattering[i - 1] -= flux;
            scattering[i] += flux;
        }
    }

    /** dφ/dy, term by term. {@link #advance} integrates this without ever forming it. */
    double[] rate(double[] phi, double[] absorption) {
        double[] kPhi = timesK(phi, absorption);
        double[] kx = timesK(grid.x, absorption);
        double delta = LinearAlgebra.dot(grid.x, kPhi) / LinearAlgebra.dot(grid.x, kx);
        double[] rate = new double[grid.cells];
        Arrays.setAll(rate, i -> -(kPhi[i] - delta * kx[i]) / grid.mass[i]);
        return rate;
    }

    /** Kv: the photons that are absorbed in each cell, and those that flow out through its two faces. */
    private double[] timesK(double[] v, double[] absorption) {
        double[] product = new double[grid.cells];
        for (int i = 0; i < grid.cells; i++) {
            double downward = i == 0 ? 0 : grid.coupling[i] * (v[i] - v[i - 1]);
            double upward = i == grid.cells - 1 ? 0 : grid.coupling[i + 1] * (v[i] - v[i + 1]);
            product[i] = absorption[i] * v[i] + downward + upward;
        }
        return product;
    }

    /** Sets k/xᵀk: where heat first goes, and also the weights whose product with φ is ΔT_e/T. */
    void electronCoupling(double[] absorption, double[] weights) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = scattering[i] + absorption[i] * grid.x[i];
            total += weights[i] * grid.x[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= 1 / total;
        }
    }

    /** Factors a step of Compton parameter Δy. The absorption is the geometric mean of that at its two ends. */
    void prepare(double deltaY, double[] absorptionBefore, double[] absorptionAfter) {
        for (int i = 0; i < work.length; i++) {
            work[i] = Math.sqrt(absorptionBefore[i] * absorptionAfter[i]);
        }
        double a = GAMMA * deltaY;
        double k = 0;
        double energy = 0;
        double sum = 0;
        for (int i = 0; i < work.length; i++) {
            double below = a * grid.coupling[i];
            double above = a * grid.coupling[i + 1];
            inversePivot[i] = 1 / (grid.mass[i] + a * work[i] + above + below * (1 + lower[i]));
            lower[i + 1] = -above * inversePivot[i];
            k = scattering[i] + work[i] * grid.x[i] - lower[i] * k;
            energy = grid.mass[i] * grid.x[i] - lower[i] * energy;
            sweptK[i] = k;
            energyOfSwept[i] = energy * inversePivot[i];
            sum += energyOfSwept[i] * k;
        }
        energyOfK = sum;
    }

    /** Advances one distortion, which must carry no energy. That of any other is a temperature shift, and steady. */
    void advance(double[] phi) {
        advance(phi, work);
    }

    /** The same in the caller's scratch space, so that threads can share a step that is prepared. */
    void advance(double[] phi, double[] scratch) {
        stage(phi, scratch, OVERSHOOT);
        stage(phi, scratch, 1);
    }

    private void stage(double[] phi, double[] scratch, double share) {
        double swept = 0;
        double energy = 0;
        for (int i = 0; i < phi.length; i++) {
            swept = grid.mass[i] * phi[i] - lower[i] * swept;
            scratch[i] = swept;
            energy += energyOfSwept[i] * swept;
        }
        double c = -energy / energyOfK;
        double solved = 0;
        for (int i = phi.length - 1; i >= 0; i--) {
            solved = (scratch[i] + c * sweptK[i]) * inversePivot[i] - lower[i + 1] * solved;
            phi[i] += share * (solved - phi[i]);
        }
    }

    /** Advances many distortions at once. A row holds one cell of all of them, so that the inner loops vectorise. */
    void advance(Columns columns) {
        stage(columns, OVERSHOOT);
        stage(columns, 1);
    }

    private void stage(Columns columns, double share) {
        double[][] phi = columns.phi;
        double[][] swept = columns.swept;
        double[] c = columns.perColumn;
        Arrays.fill(c, 0);
        for (int i = 0; i < phi.length; i++) {
            sweepUp(phi[i], swept[i], swept[i + 1], c, grid.mass[i], lower[i], -energyOfSwept[i] / energyOfK);
        }
        for (int i = phi.length - 1; i >= 0; i--) {
            sweepDown(
                    phi[i],
                    swept[i + 2],
                    swept[i + 1],
                    c,
                    inversePivot[i],
                    sweptK[i] * inversePivot[i],
                    lower[i + 1],
                    share);
        }
    }

    private static void sweepUp(
            double[] phi, double[] below, double[] here, double[] c, double mass, double lower, double toC) {
        for (int j = 0; j < c.length; j++) {
            double swept = mass * phi[j] - lower * below[j];
            here[j] = swept;
            c[j] += toC * swept;
        }
    }

    private static void sweepDown(
            double[] phi,
            double[] above,
            double[] here,
            double[] c,
            double inversePivot,
            double fromC,
            double lower,
            double share) {
        for (int j = 0; j < c.length; j++) {
            double solved = here[j] * inversePivot + c[j] * fromC - lower * above[j];
            here[j] = solved;
            phi[j] += share * (solved - phi[j]);
        }
    }

    /** Distortions side by side, with the scratch space to advance them. */
    static final class Columns {
        final double[][] phi;
        /** With a row of zeros at each end. */
        private final double[][] swept;

        private final double[] perColumn;

        Columns(int cells, int count) {
            phi = new double[cells][count];
            swept = new double[cells + 2][count];
            perColumn = new double[count];
        }

        /** Adds to each sum a multiple of its column's product with the weights. */
        void addProducts(double factor, double[] weights, double[] sums) {
            for (int i = 0; i < phi.length; i++) {
                LinearAlgebra.addScaled(factor * weights[i], phi[i], sums);
            }
        }
    }
}
