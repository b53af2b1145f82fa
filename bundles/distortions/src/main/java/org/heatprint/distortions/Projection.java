package org.heatprint.distortions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.heatprint.api.Branching;
import org.heatprint.api.GreensFunction;
import org.heatprint.api.Heating;
import org.heatprint.api.Product;
import org.heatprint.api.Shape;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.Stencil;

/**
 * G_th = 𝒢 J_g + 𝒴 J_y + ℳ J_μ + R in a detector's channels (Lucca et al. 2019, section 3.2.2). The J are the
 * unweighted least-squares fit, so they depend on the channels but not on their noise.
 */
final class Projection implements Branching {
    static final Product<Projection> PRODUCT = Product.of("projection", Projection.class);

    /** ln(1+z) at the Green's function's redshifts. */
    private final double[] grid;
    /** By shape and then by redshift. The first holds J_g − 1. */
    private final double[][] ratios;
    /** R, by redshift and then by channel. */
    private final double[][] residual;

    Projection(GreensFunction greens, Channels channels, Consumer<String> warn) {
        grid = greens.redshifts().map(z -> Math.log(1 + z)).toArray();
        // Channels beyond the solver's reach take no part in the fit, and have no residual.
        ShapeFit fit = new ShapeFit(channels, greens.highestFrequency(), warn);
        double[][] response = new double[fit.channels.length][grid.length];
        for (int row = 0; row < response.length; row++) {
            double[] mean = response[row];
            channels.sample(fit.channels[row], List.of(), (frequency, weight) -> {
                if (frequency <= greens.highestFrequency()) {
                    LinearAlgebra.addScaled(weight, greens.distortion(frequency).toArray(), mean);
                }
            });
        }
        ratios = fit.fit(response);
        residual = new double[grid.length][channels.count];
        for (int row = 0; row < response.length; row++) {
            for (int n = 0; n < grid.length; n++) {
                residual[n][fit.channels[row]] = response[row][n];
            }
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
