package org.heatprint.injection.standard;

import static org.heatprint.api.Constants.MEGAPARSEC;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.UniformCubic;

/**
 * The comoving damping wavenumber in 1/Mpc, from d k_D⁻²/dt = c [R²/(1+R) + 16/15]/[6 a² n_e σ_T (1+R)] with
 * R = 3ρ_b/4ρ_γ. The paper prints R inverted, and a factor of 2π that does not belong.
 */
final class DampingScale {
    /** In ln(1+z). */
    private static final double STEP = 0.04;

    private final Background background;
    private final UniformCubic logWavenumber;

    DampingScale(Background background, ThermalHistory history, double zMax) {
        this.background = background;
        DoubleUnaryOperator perEFold = s -> {
            double z = Math.exp(s) - 1;
            return growth(z, history.electronFraction(z)) / background.hubble(z);
        };
        int last = (int) Math.ceil(Math.log(Math.max(zMax, 1e6)) / STEP) + 20;
        double[] table = new double[last + 1];
        double earlier = perEFold.applyAsDouble(last * STEP);
        double inverseSquare = earlier / 3; // since t = 0, as k_D⁻² grows as a³ in the radiation era
        table[last] = -Math.log(inverseSquare) / 2;
        for (int i = last - 1; i >= 0; i--) {
            double later = perEFold.applyAsDouble(i * STEP);
            inverseSquare += STEP / 6 * (earlier + 4 * perEFold.applyAsDouble((i + 0.5) * STEP) + later);
            table[i] = -Math.log(inverseSquare) / 2;
            earlier = later;
        }
        logWavenumber = new UniformCubic(0, STEP, table);
    }

    /** ln(k_D Mpc). */
    double logWavenumber(double z) {
        return logWavenumber.at(Math.log(1 + z));
    }

    /** d k_D⁻²/dt, in Mpc²/s. */
    double growth(double z, double electronFraction) {
        double r = 0.75 * background.baryonEnergyDensity(z) / background.photonEnergyDensity(z);
        double opacity = electronFraction * background.hydrogenDensity(z) * THOMSON_CROSS_SECTION;
        return SPEED_OF_LIGHT
                * (1 + z)
                * (1 + z)
                * (r * r / (1 + r) + 16.0 / 15)
                / (6 * opacity * (1 + r) * MEGAPARSEC * MEGAPARSEC);
    }
}
