package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** The expansion history, for any z ≥ 0. Every density is an energy density, in J/m³. */
@ProviderType
public interface Background {
    Cosmology cosmology();

    Reionization reionization();

    /** H, in 1/s. */
    double hubble(double z);

    /** The age of the universe, in s. */
    double time(double z);

    /** The inverse of {@link #time}, for an age between 0 (excluded) and today's. */
    double redshift(double time);

    double photonEnergyDensity(double z);

    /** Massless and massive neutrinos together. */
    double neutrinoEnergyDensity(double z);

    double baryonEnergyDensity(double z);

    double cdmEnergyDensity(double z);

    /** n_H, hydrogen nuclei per m³. */
    double hydrogenDensity(double z);

    /** f_He = n_He/n_H. */
    double heliumToHydrogen();

    /** T_γ, in K. */
    default double photonTemperature(double z) {
        return cosmology().cmbTemperature() * (1 + z);
    }
}
