package org.heatprint.distortions.approximate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.Branching;
import org.heatprint.api.Citation;
import org.heatprint.api.Cosmology;

/** The redshifts and fits that the approximate schemes are made of (Lucca et al. 2019, appendix B.3). */
final class Eras {
    static final Citation SOURCE = new Citation("Chluba 2016", "1603.02496");
    static final String VALIDITY = "Leaves out the residual distortion, so the spectrum is μM + yY alone";

    /** z_μy, where the sharp schemes turn from y to μ. */
    static final double MU_TO_Y = 5e4;

    private Eras() {}

    /** z_th, the edge of the blackbody photosphere. */
    static double thermalization(Background background) {
        Cosmology cosmology = background.cosmology();
        return 1.98e6
                * Math.pow((1 - cosmology.heliumMassFraction() / 2) / 0.8767, -0.4)
                * Math.pow(cosmology.omegaB() / 0.02225, -0.4)
                * Math.pow(cosmology.cmbTemperature() / 2.726, 0.2);
    }

    /** f(z) = exp(−(z/z_th)^2.5), the share of a distortion that escapes thermalization. */
    static DoubleUnaryOperator visibility(Background background) {
        double edge = thermalization(background);
        return z -> Math.exp(-(z / edge) * (z / edge) * Math.sqrt(z / edge));
    }

    /** J_y of Chluba 2013. */
    static double softY(double z) {
        return 1 / (1 + Math.pow((1 + z) / 6.0e4, 2.58));
    }

    /** A scheme with J_g = 1 − f and J_μ = f × {@code comptonized}. */
    static Branching scheme(
            DoubleUnaryOperator visibility, DoubleUnaryOperator y, DoubleUnaryOperator comptonized, Double... edges) {
        return new Branching() {
            @Override
            public double temperatureShift(double z) {
                return 1 - visibility.applyAsDouble(z);
            }

            @Override
            public double y(double z) {
                return y.applyAsDouble(z);
            }

            @Override
            public double mu(double z) {
                return comptonized.applyAsDouble(z) * visibility.applyAsDouble(z);
            }

            @Override
            public List<Double> edges() {
                return List.of(edges);
            }
        };
    }
}
