package org.heatprint.recombination.gas;

/**
 * What an atom needs to know of its surroundings, apart from the gas.
 *
 * @param logA ln a = −ln(1+z)
 * @param photonTemperature T_γ, in K
 * @param hubble H, in 1/s
 * @param hydrogenDensity n_H, nuclei per m³
 */
public record Moment(double logA, double photonTemperature, double hubble, double hydrogenDensity) {}
