package org.heatprint.api;

/** One number for each way that deposited energy can go: a fraction, or a power. The caller owns and reuses it. */
public final class EnergyChannels {
    private double heat;
    private double lymanAlpha;
    private double hydrogenIonization;
    private double heliumIonization;
    private double softPhotons;

    /** Sets heat, Lyman-α excitation, ionization of H and of He, and photons below 10.2 eV. */
    public void set(double toHeat, double toLymanAlpha, double toHydrogen, double toHelium, double toSoftPhotons) {
        heat = toHeat;
        lymanAlpha = toLymanAlpha;
        hydrogenIonization = toHydrogen;
        heliumIonization = toHelium;
        softPhotons = toSoftPhotons;
    }

    public double heat() {
        return heat;
    }

    public double lymanAlpha() {
        return lymanAlpha;
    }

    public double hydrogenIonization() {
        return hydrogenIonization;
    }

    public double heliumIonization() {
        return heliumIonization;
    }

    public double softPhotons() {
        return softPhotons;
    }

    public double sum() {
        return heat + lymanAlpha + hydrogenIonization + heliumIonization + softPhotons;
    }
}
