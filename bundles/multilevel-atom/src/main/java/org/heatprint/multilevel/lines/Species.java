package org.heatprint.multilevel.lines;

import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG_TEMPERATURE;

import java.util.List;
import org.heatprint.multilevel.atomic.Conductances;
import org.heatprint.multilevel.atomic.EffectiveRates;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.multilevel.atomic.NeutralHelium;
import org.heatprint.recombination.gas.Atoms;

/**
 * One of the three recombining atoms. He II is hydrogen with a charge of 2, so it is described in hydrogen's units: its
 * true energies and temperatures are {@link #scale} times those here.
 *
 * @param charge Z, of the ion that recombines
 * @param groundBinding in Rydbergs
 * @param groundWeight the ground state's statistical weight, over that of the ion and a free electron
 * @param twoPhotonState the interface state that decays by two photons
 * @param twoPhotonRate in 1/s
 * @param exits the lines from the interface states to the ground state, the resonance line first
 * @param links the lines between interface states
 */
record Species(
        int charge,
        EffectiveRates rates,
        Conductances conductances,
        double groundBinding,
        double groundWeight,
        int twoPhotonState,
        double twoPhotonRate,
        List<Exit> exits,
        List<Link> links) {

    /**
     * A line to the ground state. Neutral hydrogen takes its photons out of the line with the chance 1/(1 + p γ^q), γ
     * being the line's opacity over the continuum's (Kholupenko, Ivanchik and Varshalovich 2007; Wong, Moss and Scott
     * 2008).
     *
     * @param rate Einstein's A, in 1/s, averaged over the state's fine structure
     * @param opacityScale p, or 0 for a line that hydrogen does not absorb
     * @param opacityIndex q
     */
    record Exit(int state, double rate, double opacityScale, double opacityIndex) {}

    /** A line between two interface states, with Einstein's A in 1/s. */
    record Link(int upper, int lower, double rate) {}

    static final Species HYDROGEN = hydrogenic(1);
    static final Species IONIZED_HELIUM = hydrogenic(2);

    /**
     * The rates are those of Morton, Wu and Drake 2006; the two-photon rate is Drake, Victor and Dalgarno's of 1969.
     */
    static final Species NEUTRAL_HELIUM = new Species(
            1,
            EffectiveRates.neutralHelium(),
            Conductances.neutralHelium(),
            NeutralHelium.IONIZATION,
            0.25,
            NeutralHelium.SINGLET_S,
            51.3,
            List.of(
                    new Exit(NeutralHelium.SINGLET_P, 1.7983e9, 0.36, 0.86),
                    new Exit(NeutralHelium.TRIPLET_P, 177.58 / 3, 0.66, 0.9),
                    new Exit(NeutralHelium.TRIPLET_S, 1.27e-4, 0, 0)),
            List.of(
                    new Link(NeutralHelium.SINGLET_P, NeutralHelium.SINGLET_S, 1.9746e6),
                    new Link(NeutralHelium.TRIPLET_P, NeutralHelium.TRIPLET_S, 1.0216e7)));

    private static Species hydrogenic(int charge) {
        return new Species(
                charge,
                EffectiveRates.hydrogen(),
                Conductances.hydrogen(),
                1,
                1,
                EffectiveRates.S,
                Atoms.TWO_PHOTON_DECAY * Math.pow(charge, 6),
                List.of(new Exit(EffectiveRates.P, Hydrogenic.einsteinA(2, 1, 1, 0) * Math.pow(charge, 4), 0, 0)),
                List.of());
    }

    double scale() {
        return charge == 1 ? 1 : Conductances.HELIUM_ION_SCALE;
    }

    /** How many bins the scale moves a spectrum. */
    int shift() {
        return charge == 1 ? 0 : Conductances.HELIUM_ION_SHIFT;
    }

    /** An interface state's height above the ground state, in Rydbergs. */
    double height(int state) {
        return groundBinding - rates.binding(state);
    }

    /** x_ion n_e/x_ground in Saha's equilibrium, in 1/m³. */
    double sahaDensity(double temperature) {
        return Math.exp(-groundBinding * scale() * RYDBERG_TEMPERATURE / temperature)
                / (groundWeight * Hydrogenic.thermalVolume(temperature));
    }
}
