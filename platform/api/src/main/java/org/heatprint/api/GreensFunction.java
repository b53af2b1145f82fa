package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** Today's spectrum for heat released at one redshift, G_th(ν, z). */
@ProviderType
public interface GreensFunction {
    /** Ascending, and fine enough for cubic interpolation in ln(1+z). Beyond either end, use that end. */
    Series redshifts();

    /** In Hz. Above it heat leaves nothing to measure, and the spectrum is continued by the fitted shapes. */
    double highestFrequency();

    /**
     * ΔI in W/m²/Hz/sr for Δρ/ρ = 1 at each of {@link #redshifts()}, less the temperature shift of the same energy.
     * So it goes to zero at high redshift, and keeps its digits there.
     */
    Series distortion(double frequency);
}
