package org.heatprint.distortions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatprint.api.Product;
import org.heatprint.api.Range;
import org.heatprint.api.Series;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;
import org.jspecify.annotations.Nullable;

/**
 * The residual's principal components (Lucca et al. 2019, section 3.2.3). With R̂_α = R(z_α) Δln(1+z) on an even grid,
 * E_k are the unit eigenvectors of R̂ᵀC⁻¹R̂, and S_k = Σ_α E_kα R̂_α. The largest entry of each E_k is positive.
 */
final class PrincipalComponents {
    static final Product<PrincipalComponents> PRODUCT = Product.of("pca", PrincipalComponents.class);

    /** The normalisation of E, S and μ_k depends on this. It is that of CLASS's tables. */
    private static final int REDSHIFTS = 400;

    /** E_k on the redshifts, and S_k in W/m²/Hz/sr, also in units of the noise. */
    private record Found(List<Series> modes, List<Series> signals, List<double[]> whiteSignals) {}

    final Series redshifts;
    final Channels channels;

    private final Projection projection;
    private final double step;
    private final int count;
    /** Found on first use, since a likelihood never asks for them. */
    private @Nullable Found found;

    PrincipalComponents(Projection projection, Channels channels, Range range, int count) {
        this.projection = projection;
        this.channels = channels;
        this.count = count;
        double[] grid = Grids.even(Math.log(1 + range.zMin()), Math.log(1 + range.zMax()), REDSHIFTS);
        redshifts = Series.generate(
                REDSHIFTS, n -> n == 0 ? range.zMin() : n == REDSHIFTS - 1 ? range.zMax() : Math.exp(grid[n]) - 1);
        step = grid[1] - grid[0];
    }

    List<Series> modes() {
        return found().modes;
    }

    List<Series> signals() {
        return found().signals;
    }

    long bytes() {
        return 8L * (1 + count) * (REDSHIFTS + 2L * channels.count);
    }

    private synchronized Found found() {
        if (found == null) {
            found = find();
        }
        return found;
    }

    private Found find() {
        List<Series> modes = new ArrayList<>();
        List<Series> signals = new ArrayList<>();
        List<double[]> whiteSignals = new ArrayList<>();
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
        return new Found(List.copyOf(modes), List.copyOf(signals), whiteSignals);
    }

    /**
     * μ_k. The S_k are orthogonal under the noise, so this equals Σ_α E_kα dQ_α without sampling the heat on the grid.
     */
    double[] amplitudes(double[] residual) {
        double[] white = channels.whiten(residual);
        List<double[]> whiteSignals = found().whiteSignals;
        double[] amplitudes = new double[whiteSignals.size()];
        for (int k = 0; k < amplitudes.length; k++) {
            double[] signal = whiteSignals.get(k);
            amplitudes[k] = LinearAlgebra.dot(signal, white) / LinearAlgebra.dot(signal, signal);
        }
        return amplitudes;
    }
}
