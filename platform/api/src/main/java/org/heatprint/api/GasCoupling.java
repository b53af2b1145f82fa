package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** How much of the heat that the gas receives ever reaches the photons. */
@ProviderType
public interface GasCoupling {
    /** The photons' final Δρ/ρ over Q/ρ_γ, for heat Q given to the gas at z. It is 1 before recombination. */
    double share(double z);
}
