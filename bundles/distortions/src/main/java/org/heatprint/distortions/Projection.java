package org.heatprint.distortions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.heatprint.api.Branching;
import org.heatprint.api.GreensFunction;
import org.heatprint.api.Heating;
import org.heatprint.api.InputException;
import org.heatprint.api.Product;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.Stencil;

/**
 * G_th = 𝒢 J_g + 𝒴 J_y + ℳ J_μ + R in a detector's channels (Lucca et al. 2019, section 3.2.2). The J are the
 * unweighted least-squares fit, so they depend on the channels but not on their noise.
 */
final class Projection implements Branching {
    static final Product<Projection> PRODUCT = Product.of("projection", Projection.class);

    private static final Shape[] SHAPES = Shape.values();
    /** The Green's function is right to about 1e-4, and the fit multiplies that error by its condition number. */
    private static final double ILL_CONDITIONED = 300;

    private static final double SINGULAR = 1e9;

    /** ln(1+z) at the Green's function's redshifts. */
    private final double[] grid;
    /** By shape and then by redshift. The first holds J_g − 1. */
    private final double[][] ratios;
    /** R, by redshift and then by channel. */
    private final double[][] residual;

    Projection(GreensFunction greens, Channels channels, Consumer<String> warn) {
        grid = greens.redshifts().map(z -> Math.log(1 + z)).toArray();
        List<Spectrometer.Channel> all = channels.spectrometer.channels();
        // Channels beyond the solver's reach take no part in the fit, and have no residual.
        int[] fitted = IntStream.range(0, channels.count)
                .filter(i -> all.get(i).frequency() <= greens.highestFrequency())
                .toArray();
        long distinct = IntStream.of(fitted)
                .mapToDouble(i -> all.get(i).frequency())
                .distinct()
                .count();
        if (distinct < SHAPES.length) {
            throw new InputException(
                    "The detector has " + distinct + " distinct channel(s) below "
                            + Format.rounded(greens.highestFrequency() / 1e9)
                            + " GHz, and it takes three to tell μ, y and a temperature shift apart.",
                    "Add channels, or choose an approximate scheme such as branching: soft-soft.");
        }
        double[][] basis = new double[fitted.length][SHAPES.length];
        double[][] response = new double[fitted.length][grid.length];
        for (int row = 0; row < fitted.length; row++) {
            for (Shape shape : SHAPES) {
                basis[row][shape.ordinal()] = channels.shape(shape)[fitted[row]] * shape.amplitudePerEnergy();
            }
            double[] mean = response[row];
            channels.sample(fitted[row], (frequency, weight) -> {
                if (frequency <= greens.highestFrequency()) {
                    LinearAlgebra.addScaled(weight, greens.distortion(frequency).toArray(), mean);
                }
            });
        }
        checkCondition(LinearAlgebra.scaledCondition(basis), warn);
        ratios = LinearAlgebra.leastSquares(basis, response);
        residual = new double[grid.length][channels.count];
        for (int row = 0; row < fitted.length; row++) {
            for (int shape = 0; shape < SHAPES.length; shape++) {
                LinearAlgebra.addScaled(-basis[row][shape], ratios[shape], response[row]);
            }
            for (int n = 0; n < grid.length && distinct > SHAPES.length; n++) {
                residual[n][fitted[row]] = response[row][n];
            }
        }
    }

    private static void checkCondition(double condition, Consumer<String> warn) {
        if (!(condition < SINGULAR)) {
            throw new InputException(
                    "The detector's channels are too close together to tell μ, y and a temperature shift apart.",
                    "Widen the band, or choose an approximate scheme such as branching: soft-soft.");
        }
        if (condition > ILL_CONDITIONED) {
            warn.accept("In this detector's band the three shapes look nearly alike (condition number "
                    + Format.rounded(condition)
                    + "), so the fitted μ, y and g, and the spectrum less g,"
                    + " are not comparable with other detectors'.");
        }
    }

    @Override
    public double temperatureShift(double z) {
        return 1 + ratio(Shape.TEMPERATURE_SHIFT, z);
    }

    @Override
    public double y(double z) {
        return ratio(Shape.Y, z);
    }

    @Override
    public double mu(double z) {
        return ratio(Shape.MU, z);
    }

    /** The weight of each of the Green's function's redshifts in a source's heat. */
    double[] weights(Heating.Curve heat) {
        double[] weights = new double[grid.length];
        Stencil cubic = new Stencil(grid, 4);
        heat.forEachParcel(
                0,
                Double.POSITIVE_INFINITY,
                (logOnePlusZ, energy) -> cubic.at(within(logOnePlusZ)).spread(energy, weights));
        return weights;
    }

    /** The weights of a unit of heat at one redshift. */
    double[] weights(double z) {
        double[] weights = new double[grid.length];
        new Stencil(grid, 4).at(within(Math.log(1 + z))).spread(1, weights);
        return weights;
    }

    /** The part of Δρ/ρ that goes to a shape. */
    double energy(Shape shape, double[] weights) {
        double shift = shape == Shape.TEMPERATURE_SHIFT ? Arrays.stream(weights).sum() : 0;
        return shift + LinearAlgebra.dot(ratios[shape.ordinal()], weights);
    }

    /** The residual ΔI in each channel. */
    double[] residual(double[] weights) {
        double[] sum = new double[residual[0].length];
        for (int n = 0; n < weights.length; n++) {
            if (weights[n] != 0) {
                LinearAlgebra.addScaled(weights[n], residual[n], sum);
            }
        }
        return sum;
    }

    long bytes() {
        return 8L * grid.length * (residual[0].length + 4);
    }

    private double ratio(Shape shape, double z) {
        return new Stencil(grid, 4).at(within(Math.log(1 + z))).read(ratios[shape.ordinal()]);
    }

    /** The response no longer changes beyond the ends of the Green's function. */
    private double within(double logOnePlusZ) {
        return Math.max(grid[0], Math.min(logOnePlusZ, grid[grid.length - 1]));
    }
}
