package org.heatprint.anisotropies.modes;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_VOLT;
import static org.heatprint.api.Constants.GRAVITATION;
import static org.heatprint.api.Constants.MEGAPARSEC;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Cosmology.MASSIVE_NEUTRINO_TEMPERATURE;

import java.util.Arrays;
import org.heatprint.api.Background;
import org.heatprint.api.Cosmology;

/** What gravitates. A density is 4πGρ today, in 1/Mpc²; a neutrino's is what it would be without mass. */
final class Species {
    private static final double PER_ENERGY_DENSITY =
            4 * Math.PI * GRAVITATION * MEGAPARSEC * MEGAPARSEC / Math.pow(SPEED_OF_LIGHT, 4);
    /** Here every allowed neutrino is relativistic. */
    private static final double EARLY = 1e12;
    /** Below this sum of masses, three streams give the lenses' power to 0.05%. */
    private static final double LIGHT = 0.5 * ELECTRON_VOLT;

    final double darkMatter;
    final double baryons;
    final double photons;
    final double masslessNeutrinos;
    /** The massive neutrinos, as streams of one momentum each: their densities, */
    final double[] streamDensities;
    /** and their m/p today. */
    final double[] streamMasses;
    /** ρ_ν/(ρ_ν + ρ_γ) at early times. */
    final double neutrinoShare;

    private final double loadingToday;

    Species(Background background, Precision precision) {
        Cosmology cosmology = background.cosmology();
        darkMatter = PER_ENERGY_DENSITY * background.cdmEnergyDensity(0);
        baryons = PER_ENERGY_DENSITY * background.baryonEnergyDensity(0);
        photons = PER_ENERGY_DENSITY * background.photonEnergyDensity(0);
        loadingToday = 0.75 * baryons / photons;
        double neutrinos = photons * background.neutrinoEnergyDensity(EARLY) / background.photonEnergyDensity(EARLY);
        neutrinoShare = neutrinos / (neutrinos + photons);
        int count = cosmology.massiveNeutrinos();
        double mass = cosmology.neutrinoMass()
                / (count * BOLTZMANN * MASSIVE_NEUTRINO_TEMPERATURE * cosmology.cmbTemperature());
        double massive = mass > 0 ? count * photons * 7 / 8 * Math.pow(MASSIVE_NEUTRINO_TEMPERATURE, 4) : 0;
        masslessNeutrinos = neutrinos - massive;
        // The fits that ask for nonlinear lenses have light neutrinos, and save a fifth of their time with one stream
        // less.
        int spared = precision.nonlinear().isPresent() && cosmology.neutrinoMass() < LIGHT ? 1 : 0;
        MomentumRule rule = MomentumRule.of(mass > 0 ? 2 + precision.more(2) - spared : 0);
        streamDensities =
                Arrays.stream(rule.shares()).map(share -> massive * share).toArray();
        streamMasses = Arrays.stream(rule.momenta()).map(q -> mass / q).toArray();
    }

    /** R = 3ρ_b/4ρ_γ. */
    double loading(double scale) {
        return loadingToday * scale;
    }

    /** A stream's E/p. */
    double slowness(int stream, double scale) {
        double mass = streamMasses[stream] * scale;
        return Math.sqrt(1 + mass * mass);
    }
}
