package org.heatprint.inference.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Distortion;

/** A likelihood at one point, where some of its variables have been fitted. */
public final class Fit {
    private final Likelihood likelihood;
    private final Sky sky;
    private final Descent descent;
    private final int[] fitted;
    private final double[] values;
    private final double[] residual;

    Fit(Likelihood likelihood, Sky sky, Descent descent, int[] fitted, boolean restarts) {
        this.likelihood = likelihood;
        this.sky = sky;
        this.descent = descent;
        this.fitted = fitted;
        values = descent.minimise(fitted, restarts);
        residual = descent.residual(values);
        if (!Double.isFinite(chiSquared())) {
            throw new ComputationException("χ² came out as " + chiSquared() + ".");
        }
    }

    /** With every Gaussian prior. */
    public double chiSquared() {
        return Columns.dot(residual, residual);
    }

    /** The priors' part of it. */
    public double chiSquaredOfPriors() {
        double[] rows = Arrays.copyOfRange(residual, residual.length - values.length, residual.length);
        return Columns.dot(rows, rows);
    }

    /** Each experiment's part of it. */
    public Map<String, Double> chiSquaredByExperiment() {
        return likelihood.byExperiment(residual);
    }

    /** Those of all the variables. */
    public double[] values() {
        return values.clone();
    }

    /** The numbers whose squares sum to χ². */
    public double[] residual() {
        return residual.clone();
    }

    /** The derivative of the residual by a nuisance, or by a model's variable with the given slope. */
    public double[] column(int variable, Optional<double[]> slope) {
        return descent.column(values, variable, slope);
    }

    /** ln det of the fitted variables' Fisher matrix. Added to χ², it marginalises them, exactly if they are linear. */
    public double logDeterminant() {
        if (fitted.length == 0) {
            return 0;
        }
        double[][] triangle = Columns.compress(
                IntStream.of(fitted).mapToObj(i -> descent.column(values, i)).toList());
        double sum = 0;
        for (int i = 0; i < fitted.length; i++) {
            // A degenerate direction adds a constant, and not the logarithm of rounding.
            double part = Math.max(Math.abs(triangle[i][i]), 1e-11 * Columns.length(triangle[i]));
            sum += part > 0 ? 2 * Math.log(part) : 0;
        }
        return sum;
    }

    /** What the model predicted, before any step along a slope. */
    public Sky sky() {
        return sky;
    }

    /** The source of the derived μ and y; see {@link Likelihood#distortion}. */
    public Optional<Distortion> distortion() {
        return likelihood.distortion(sky);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(likelihood.warnings());
        sky.warnings().stream().filter(warning -> !warnings.contains(warning)).forEach(warnings::add);
        if (descent.isCurved()) {
            warnings.add("The foregrounds' shapes move far, and χ² has several minima. The lowest that was"
                    + " found is used, so χ² may be too high and a bound too strong."
                    + " Give the shapes priors, or hold some.");
        } else if (!descent.isSettled()) {
            warnings.add("The fit of the foregrounds' shapes was still creeping when it ended, so χ² may be too high."
                    + " Give the shapes priors, or hold some.");
        }
        return warnings;
    }
}
