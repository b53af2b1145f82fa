package org.heatprint.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The dimensionless power 𝒫(k). By the field's habit k is comoving and in 1/Mpc, not in SI. */
@FunctionalInterface
public interface PrimordialSpectrum {
    double power(double k);

    /** Steps and narrow peaks. */
    default List<Feature> features() {
        return List.of();
    }

    /** Above this, in 1/Mpc, the power is not known. */
    default double highestWavenumber() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * A user of the spectrum calls this first, with all that it will need.
     *
     * @throws InputException if the power is not known over that range
     */
    default void requireRange(double lowest, double highest) {}

    /** A spectrum with the given features declared. */
    static PrimordialSpectrum of(DoubleUnaryOperator power, List<Feature> features) {
        return new PrimordialSpectrum() {
            @Override
            public double power(double k) {
                return power.applyAsDouble(k);
            }

            @Override
            public List<Feature> features() {
                return features;
            }
        };
    }
}
