package org.heatprint.anisotropies.modes;

/** A mode at one time, in the Newtonian gauge and per unit of primordial curvature. It is reused between times. */
public final class Observed {
    double monopole;
    double baryonVelocity;
    double anisotropy;
    double potentials;
    double scale;
    double matter;
    double coldMatter;

    /** a. */
    public double scale() {
        return scale;
    }

    /** δ of cold dark matter, baryons and massive neutrinos together, in their rest frame. */
    public double matter() {
        return matter;
    }

    /** The same without the neutrinos. */
    public double coldMatter() {
        return coldMatter;
    }

    /** Θ₀ + ψ. */
    public double monopole() {
        return monopole;
    }

    /** v_b = θ_b/k. */
    public double baryonVelocity() {
        return baryonVelocity;
    }

    /** Π = Θ₂ + Θ₀ᴾ + Θ₂ᴾ. */
    public double anisotropy() {
        return anisotropy;
    }

    /** φ + ψ. */
    public double potentials() {
        return potentials;
    }
}
