package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** Reionization by stars, which every recombination backend lays over its own history. */
@ProviderType
public interface Reionization {
    /** The midpoint, z_reio. */
    double redshift();

    /** τ_reio: the Thomson depth of the electrons that the stars free. */
    double opticalDepth();

    /** x_e with the stars, given x_e without them. */
    double electronFraction(double z, double withoutStars);
}
