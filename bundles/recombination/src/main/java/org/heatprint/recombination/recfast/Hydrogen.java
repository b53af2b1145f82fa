package org.heatprint.recombination.recfast;

import static org.heatprint.api.Constants.BOLTZMANN;

import org.heatprint.api.EnergyChannels;

/** Peebles's three-level hydrogen atom in the CMB of one moment. For one thread. */
final class Hydrogen {
    private static final double IONIZATION_WAVENUMBER = 1.096787737e7; // 1/m
    private static final double LYMAN_ALPHA_WAVENUMBER = 8.225916453e6;
    static final double IONIZATION = IONIZATION_WAVENUMBER * Atoms.KELVIN_PER_WAVENUMBER; // K
    private static final double LYMAN_ALPHA = LYMAN_ALPHA_WAVENUMBER * Atoms.KELVIN_PER_WAVENUMBER;
    private static final double LYMAN_ALPHA_MODES = 8 * Math.PI * Math.pow(LYMAN_ALPHA_WAVENUMBER, 3); // 1/m³
    /** Λ, the rate of 2s → 1s by two photons, in 1/s. */
    private static final double TWO_PHOTON_DECAY = 8.2245809;
    /** Recfast 1.5's factor for the levels that it leaves out. */
    private static final double FUDGE = 1.125;

    private static final double LOG_1E4_KELVIN = Math.log(1e4);
    /**
     * Injection stops ionizing as the neutral share falls below this, since there is nothing left to ionize. It also
     * fades this close to x_e = 1, where most recipes have a kink that a strong source would pin the gas to.
     */
    private static final double LAST_NEUTRALS = 2e-4;

    private double density;
    private double photoionization;
    private double excitedShare;
    private double escapeVolumeTime;

    /** Sets all that depends on the redshift alone. */
    void at(double logOnePlusZ, double photonTemperature, double logPhotonTemperature, double hubble, double nuclei) {
        density = nuclei;
        photoionization = recombination(logPhotonTemperature)
                * Atoms.electronStates(photonTemperature)
                * Math.exp((LYMAN_ALPHA - IONIZATION) / photonTemperature);
        excitedShare = Math.exp(-LYMAN_ALPHA / photonTemperature);
        // K = λ³/8πH, with Recfast 1.5's two Gaussians for the transfer of Lyman α.
        double early = (logOnePlusZ - 7.28) / 0.18;
        double late = (logOnePlusZ - 6.73) / 0.33;
        escapeVolumeTime =
                (1 - 0.14 * Math.exp(-early * early) + 0.079 * Math.exp(-late * late)) / (LYMAN_ALPHA_MODES * hubble);
    }

    /**
     * dx_H/dt = C [β (1 − x_H) exp(−E_α/k_B T_γ) − α n_e x_H] + [(P_H + P_He)/E_H + (1 − C) P_α/E_α]/n_H. Helium's
     * share of the injection goes to hydrogen, since an ionized helium atom soon passes its energy on.
     */
    double rate(double ionized, double neutral, double electrons, double logMatterTemperature, EnergyChannels power) {
        double trapping = escapeVolumeTime * density * neutral;
        double toGround = 1 + trapping * TWO_PHOTON_DECAY;
        double peebles = toGround / (toGround + trapping * photoionization);
        double thermal = photoionization * neutral * excitedShare
                - recombination(logMatterTemperature) * density * electrons * ionized;
        double injected = ((power.hydrogenIonization() + power.heliumIonization()) / IONIZATION
                        + (1 - peebles) * power.lymanAlpha() / LYMAN_ALPHA)
                / (BOLTZMANN * density);
        return peebles * thermal + fade(neutral) * fade(Math.abs(1 - electrons)) * injected;
    }

    /** Rises smoothly from 0 to 1 as a share passes {@link #LAST_NEUTRALS}. */
    private static double fade(double share) {
        double cube = share * share * share;
        return cube / (cube + LAST_NEUTRALS * LAST_NEUTRALS * LAST_NEUTRALS);
    }

    /** The case-B coefficient α in m³/s, by the fit of Péquignot, Petitjean and Boisson 1991. */
    private static double recombination(double logTemperature) {
        double logT4 = logTemperature - LOG_1E4_KELVIN;
        return FUDGE * 4.309e-19 * Math.exp(-0.6166 * logT4) / (1 + 0.6703 * Math.exp(0.53 * logT4));
    }
}
