package org.heatprint.background;

import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.InputException;
import org.heatprint.api.Reionization;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Roots;

/**
 * Reionization as in Lewis 2008 (arXiv:0804.3865): a tanh in (1+z)^1.5 frees hydrogen's electron and helium's first,
 * and a tanh in z frees helium's second.
 */
final class TanhReionization implements Reionization {
    static final double LATEST = 2;
    static final double EARLIEST = 50;

    private static final double WIDTH = 0.5;
    private static final double SECOND_HELIUM_REDSHIFT = 3.5;
    /** This many widths before the midpoint, the step is below 1e-17. */
    private static final double REACH = 20;

    private final Background background;
    private final double midpoint;
    private final double helium;

    TanhReionization(Background background, double midpoint) {
        this.background = background;
        this.midpoint = midpoint;
        this.helium = background.heliumToHydrogen();
    }

    static TanhReionization withDepth(Background background, double depth) {
        DoubleUnaryOperator depthAt = z -> new TanhReionization(background, z).opticalDepth();
        double least = depthAt.applyAsDouble(LATEST);
        double most = depthAt.applyAsDouble(EARLIEST);
        if (depth < least || depth > most) {
            throw new InputException(
                    CosmologyNode.TAU_REIO,
                    "tau_reio = " + Format.exact(depth) + " needs a z_reio outside 2 to 50.",
                    "In this cosmology it must lie between " + Format.rounded(least) + " and " + Format.rounded(most)
                            + ".");
        }
        return new TanhReionization(background, Roots.between(LATEST, EARLIEST, z -> depthAt.applyAsDouble(z) - depth));
    }

    @Override
    public double redshift() {
        return midpoint;
    }

    /** τ = ∫ c σ_T n_e dz/((1+z) H), by Simpson's rule. */
    @Override
    public double opticalDepth() {
        int intervals = 600;
        double step = (midpoint + REACH * WIDTH) / intervals;
        double sum = 0;
        for (int i = 0; i < intervals; i++) {
            double z = i * step;
            double weight = i == 0 ? 1 : 2 + 2 * (i % 2);
            sum += weight * electronFraction(z, 0) * background.hydrogenDensity(z) / ((1 + z) * background.hubble(z));
        }
        return SPEED_OF_LIGHT * THOMSON_CROSS_SECTION * sum * step / 3;
    }

    @Override
    public double electronFraction(double z, double withoutStars) {
        if (z > midpoint + REACH * WIDTH) {
            return withoutStars;
        }
        double root = Math.sqrt(1 + midpoint);
        double first = step(((1 + midpoint) * root - (1 + z) * Math.sqrt(1 + z)) / (1.5 * root * WIDTH));
        double second = step((SECOND_HELIUM_REDSHIFT - z) / WIDTH);
        return withoutStars + (1 + helium - withoutStars) * first + helium * second;
    }

    /** (1 + tanh u)/2. */
    private static double step(double u) {
        return 1 / (1 + Math.exp(-2 * u));
    }
}
