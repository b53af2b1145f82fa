package org.heatprint.distortions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatprint.api.Product;
import org.heatprint.api.Range;
import org.heatprint.api.Series;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;

/**
 * The residual's principal components (Lucca et al. 2019, section 3.2.3). With R̂_α = R(z_α) Δln(1+z) on an even grid,
 * E_k are the unit eigenvectors of R̂ᵀC⁻¹R̂, and S_k = Σ_α E_kα R̂_α. The largest entry of each E_k is positive.
 */
final class PrincipalComponents {
    static final Product<PrincipalComponents> PRODUCT = Product.of("pca", PrincipalComponents.class);

    /** The normalisation of E, S and μ_k depends on this. It is that of CLASS's tables. */
    private static final int REDSHIFTS = 400;

    final Series redshifts;
    final List<Series> modes = new ArrayList<>();
    /** In W/m²/Hz/sr. */
    final List<Series> signals = new ArrayList<>();

    final Channels channels;
    private final List<double[]> whiteSignals = new ArrayList<>();

    PrincipalComponents(Projection projection, Channels channels, Range range, int count) {
        this.channels = channels;
        double[] grid = Grids.even(Math.log(1 + range.zMin()), Math.log(1 + range.zMax()), REDSHIFTS);
        redshifts = Series.generate(
                REDSHIFTS, n -> n == 0 ? range.zMin() : n == REDSHIFTS - 1 ? range.zMax() : Math.exp(grid[n]) - 1);
        double step = grid[1] - grid[0];
        double[][] residual = new double[REDSHIFTS][];
        double[][] white = new double[channels.count][REDSHIFTS];
        for (int n = 0; n < REDSHIFTS; n++) {
            residual[n] = projection.residual(projection.weights(redshifts.get(n)));
            double[] column = channels.whiten(residual[n]);
            for (int i = 0; i < column.length; i++) {
                white[i][n] = column[i];
            }
        }
        for (double[] direction : LinearAlgebra.principalDirections(white, count)) {
            var entries = Arrays.stream(direction).summaryStatistics();
            double sign = entries.getMax() >= -entries.getMin() ? 1 : -1;
            double[] signal = new double[channels.count];
            for (int n = 0; n < REDSHIFTS; n++) {
                LinearAlgebra.addScaled(sign * direction[n] * step, residual[n], signal);
            }
            modes.add(Series.of(direction).map(entry -> sign * entry));
            signals.add(Series.of(signal));
            whiteSignals.add(channels.whiten(signal));
        }
    }

    /**
     * μ_k. The S_k are orthogonal under the noise, so this equals Σ_α E_kα dQ_α without sampling the heat on the grid.
     */
    double[] amplitudes(double[] residual) {
        double[] white = channels.whiten(residual);
        double[] amplitudes = new double[whiteSignals.size()];
        for (int k = 0; k < amplitudes.length; k++) {
            double[] signal = whiteSignals.get(k);
            amplitudes[k] = LinearAlgebra.dot(signal, white) / LinearAlgebra.dot(signal, signal);
        }
        return amplitudes;
    }
}
