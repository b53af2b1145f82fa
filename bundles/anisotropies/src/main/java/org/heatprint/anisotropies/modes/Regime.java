package org.heatprint.anisotropies.modes;

/** How a mode's radiation is followed. */
enum Regime {
    /** Photons and baryons are one fluid: see {@link TightCoupling}. */
    TIGHT,
    /** All the hierarchies. */
    FULL,
    /** Photons and massless neutrinos have streamed out of the mode, and only answer to the potentials. */
    STREAMING
}
