package org.heatprint.multilevel.lines;

/**
 * The surroundings of the atoms at one moment.
 *
 * @param photonTemperature T_γ, in K
 * @param matterTemperature T_m, in K
 * @param hubble H, in 1/s
 * @param hydrogenDensity n_H, nuclei per m³
 * @param electrons x_e
 * @param neutralHydrogen x_HI
 */
record Gas(
        double photonTemperature,
        double matterTemperature,
        double hubble,
        double hydrogenDensity,
        double electrons,
        double neutralHydrogen) {}
