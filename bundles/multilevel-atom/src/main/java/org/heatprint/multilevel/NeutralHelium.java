package org.heatprint.multilevel;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Set;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.recombination.gas.Atoms;
import org.heatprint.recombination.gas.HeliumAtom;
import org.heatprint.recombination.gas.Moment;

/**
 * He II → He I, after Ali-Haïmoud and Hirata 2011. The excited levels are in Saha's equilibrium with the continuum, and
 * reach the ground by two photons from 2¹S, by the resonance line from 2¹P, and by the intercombination line from 2³P₁.
 * Levels and Einstein coefficients are NIST's. For one thread.
 */
final class NeutralHelium implements HeliumAtom {
    // Above the ground state, in K.
    private static final double SINGLET_S = 1.66277440e7 * Atoms.KELVIN_PER_WAVENUMBER;
    private static final double SINGLET_P = 1.71134897e7 * Atoms.KELVIN_PER_WAVENUMBER;
    private static final double TRIPLET_P = 1.69086843e7 * Atoms.KELVIN_PER_WAVENUMBER;
    // To the ground state, in 1/s.
    private static final double TWO_PHOTON_DECAY = 50.94;
    private static final double RESONANCE_DECAY = 1.7989e9;
    private static final double INTERCOMBINATION_DECAY = 177.58;

    private static final double HERTZ_PER_KELVIN = BOLTZMANN / PLANCK;
    /** Hydrogen's photoionization cross-section at the resonance line, in m². */
    private static final double CROSS_SECTION =
            Hydrogenic.photoionizationCrossSection(1, 0, SINGLET_P / Atoms.HYDROGEN_IONIZATION - 1);

    /** A line between 2¹P and another singlet: its vacuum wavelength in m, and g_upper A/3 in 1/s. */
    private record Line(double wavelength, double rate) {
        double occupation(double temperature) {
            return 1 / (Math.exp(Atoms.KELVIN_PER_WAVENUMBER / (wavelength * temperature)) - 1);
        }
    }

    private static final Line DOWN_TO_2S = new Line(2058.69e-9, 1.9746e6);
    /** Up to the S and D levels of n = 3, 4 and 5. */
    private static final List<Line> UPWARDS = List.of(
            new Line(728.336e-9, 1.8299e7 / 3),
            new Line(668.000e-9, 6.3705e7 * 5 / 3),
            new Line(504.915e-9, 6.7712e6 / 3),
            new Line(492.331e-9, 1.9863e7 * 5 / 3),
            new Line(443.880e-9, 3.2689e6 / 3),
            new Line(438.916e-9, 8.9889e6 * 5 / 3));

    private final double abundance;
    private final double crossSection;
    private final double intercombinationDecay;
    private double density;
    private double hubble;
    private double sahaDensity;
    private double shareIn2S;
    private double shareIn2P;
    private double shareInTriplet;
    /** The rate at which 2¹P leaves by any line but its own, in 1/s. */
    private double incoherentWidth;

    NeutralHelium(double abundance, Set<Effect> effects) {
        this.abundance = abundance;
        crossSection = effects.contains(Effect.HELIUM_OPACITY) ? CROSS_SECTION : 0;
        intercombinationDecay = effects.contains(Effect.INTERCOMBINATION) ? INTERCOMBINATION_DECAY : 0;
    }

    @Override
    public void at(Moment moment) {
        double temperature = moment.photonTemperature();
        density = moment.hydrogenDensity();
        hubble = moment.hubble();
        sahaDensity = 4 * Atoms.electronStates(temperature) * Math.exp(-Atoms.HELIUM_IONIZATION / temperature);
        shareIn2S = Math.exp(-SINGLET_S / temperature);
        shareIn2P = Math.exp(-SINGLET_P / temperature);
        shareInTriplet = Math.exp(-TRIPLET_P / temperature);
        incoherentWidth = DOWN_TO_2S.rate * (1 + DOWN_TO_2S.occupation(temperature));
        for (Line line : UPWARDS) {
            incoherentWidth += line.rate * line.occupation(temperature);
        }
    }

    @Override
    public double rate(
            double ionized, double neutral, double electrons, double neutralHydrogen, double matterTemperature) {
        double column = 3 * abundance * neutral * density / hubble;
        double resonanceDepth = RESONANCE_DECAY * column / Atoms.photonModes(SINGLET_P);
        double tripletDepth = intercombinationDecay * column / Atoms.photonModes(TRIPLET_P);
        // The continuum's depth for each hertz that a photon redshifts.
        double opacity =
                neutralHydrogen * density * crossSection * SPEED_OF_LIGHT / (hubble * SINGLET_P * HERTZ_PER_KELVIN);
        double thickWings = resonanceDepth * incoherentWidth / (4 * Math.PI * Math.PI); // Hz
        double enhancement = ContinuumOpacity.enhancement(opacity * thickWings);
        // Resonance photons that hydrogen spares reach the intercombination line, 1.2% lower, and feed back at once.
        double arriving = shareIn2P
                * -Math.expm1(-resonanceDepth)
                * Math.exp(-opacity * (SINGLET_P - TRIPLET_P) * HERTZ_PER_KELVIN);
        double toGround = TWO_PHOTON_DECAY * shareIn2S
                + 3 * RESONANCE_DECAY * Atoms.escapeChance(resonanceDepth) * enhancement * shareIn2P
                + 3 * intercombinationDecay * Atoms.escapeChance(tripletDepth) * (shareInTriplet - arriving);
        return toGround * (neutral - density * electrons * ionized / sahaDensity);
    }
}
