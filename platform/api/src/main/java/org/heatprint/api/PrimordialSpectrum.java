package org.heatprint.api;

import java.util.List;

/** The dimensionless power 𝒫(k). By the field's habit k is comoving and in 1/Mpc, not in SI. */
@FunctionalInterface
public interface PrimordialSpectrum {
    double power(double k);

    /** Steps and narrow peaks. */
    default List<Feature> features() {
        return List.of();
    }
}
