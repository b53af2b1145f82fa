package org.heatprint.api;

import java.util.List;

/** The state of the gas, for any z ≥ 0. */
public interface ThermalHistory {
    /** x_e = n_e/n_H. */
    double electronFraction(double z);

    /** T_m, in K. */
    double matterTemperature(double z);

    /** Redshifts where injection changes the gas abruptly. */
    default List<Feature> features() {
        return List.of();
    }
}
