package org.heatprint.recombination.recfast;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.HELIUM_MASS_RATIO;
import static org.heatprint.api.Constants.HYDROGEN_MASS;

import org.heatprint.recombination.gas.Atoms;
import org.heatprint.recombination.gas.HeliumAtom;
import org.heatprint.recombination.gas.Moment;

/**
 * He II → He I through the singlet and the triplet levels, in the CMB of one moment. Neutral hydrogen absorbs the line
 * photons and so hastens it (Kholupenko, Ivanchik and Varshalovich 2007; Wong, Moss and Scott 2008). For one thread.
 */
final class Helium implements HeliumAtom {
    /**
     * One way down to the ground state: capture into 2S, thermal excitation to 2P, and escape of the line photon.
     *
     * @param levelS the wavenumber of 2S, in 1/m
     * @param levelP the wavenumber of 2P
     * @param weightS the statistical weight of 2S
     * @param captureScale a in the recombination fit of Verner and Ferland 1996, in m³/s
     * @param captureIndex b in that fit
     * @param lineDecay the Einstein coefficient of 2P → 1S, in 1/s
     * @param twoPhotonDecay the rate of 2S → 1S, in 1/s
     * @param hydrogenCrossSection hydrogen's photoionization cross-section at the line, in m²
     * @param opacityScale p in the chance of absorption by hydrogen, 1/(1 + p γ^q)
     * @param opacityIndex q
     */
    private record Ladder(
            double levelS,
            double levelP,
            double weightS,
            double captureScale,
            double captureIndex,
            double lineDecay,
            double twoPhotonDecay,
            double hydrogenCrossSection,
            double opacityScale,
            double opacityIndex) {}

    private static final Ladder[] LADDERS = {
        new Ladder(
                1.66277434e7,
                1.71134891e7,
                1,
                Math.pow(10, -16.744),
                0.711,
                1.798287e9,
                51.3,
                1.436289e-22,
                0.36,
                0.86),
        new Ladder(1.5985597526e7, 1.690871466e7, 3, Math.pow(10, -16.306), 0.761, 177.58, 0, 1.484872e-22, 0.66, 0.9)
    };

    private static final double FIT_LOW_TEMPERATURE = 3;
    private static final double FIT_HIGH_TEMPERATURE = Math.pow(10, 5.114);

    private final double abundance;
    private final double[] photoionization = new double[2];
    private final double[] shareInS = new double[2];
    private final double[] shareInP = new double[2];
    private final double[] capture = new double[2];
    private double captureTemperature;
    private double hydrogenDensity;
    private double hubble;

    Helium(double abundance) {
        this.abundance = abundance;
    }

    @Override
    public void at(Moment moment) {
        double photonTemperature = moment.photonTemperature();
        hubble = moment.hubble();
        hydrogenDensity = moment.hydrogenDensity();
        captureAt(photonTemperature);
        double perWavenumber = Atoms.KELVIN_PER_WAVENUMBER / photonTemperature;
        for (int i = 0; i < LADDERS.length; i++) {
            Ladder ladder = LADDERS[i];
            photoionization[i] = 4
                    / ladder.weightS
                    * capture[i]
                    * Atoms.electronStates(photonTemperature)
                    * Math.exp(ladder.levelS * perWavenumber - Atoms.HELIUM_IONIZATION / photonTemperature);
            shareInS[i] = ladder.weightS * Math.exp(-ladder.levelS * perWavenumber);
            shareInP[i] = Math.exp((ladder.levelS - ladder.levelP) * perWavenumber);
        }
    }

    @Override
    public double rate(
            double ionized, double neutral, double electrons, double neutralHydrogen, double matterTemperature) {
        captureAt(matterTemperature);
        double thermalSpeed = Math.sqrt(2 * BOLTZMANN * matterTemperature / (HELIUM_MASS_RATIO * HYDROGEN_MASS));
        double rate = 0;
        for (int i = 0; i < LADDERS.length; i++) {
            Ladder ladder = LADDERS[i];
            double strength = 3
                    * ladder.lineDecay
                    * abundance
                    * neutral
                    / (8 * Math.PI * ladder.levelP * ladder.levelP * ladder.levelP);
            double depth = strength * hydrogenDensity / hubble;
            double sobolev = Atoms.escapeChance(depth);
            // γ: the line's opacity at its Doppler core, over hydrogen's continuum opacity there.
            double gamma =
                    strength / (Math.sqrt(Math.PI) * ladder.hydrogenCrossSection * thermalSpeed * neutralHydrogen);
            double absorbed = 1 / (1 + ladder.opacityScale * Math.pow(gamma, ladder.opacityIndex));
            // Only the J = 1 level of the triplet 2P decays, so its weight relative to 2S is 1 and not 3.
            double escape = ladder.lineDecay * (sobolev + absorbed / ladder.weightS) * shareInP[i] * 3 / ladder.weightS;
            double toGround = ladder.twoPhotonDecay + escape;
            double peebles = toGround > 0 ? toGround / (toGround + photoionization[i]) : 1;
            rate += peebles
                    * (photoionization[i] * shareInS[i] * neutral - capture[i] * hydrogenDensity * electrons * ionized);
        }
        return rate;
    }

    /** α = a/[√(T/T₀) (1 + √(T/T₀))^(1−b) (1 + √(T/T₁))^(1+b)]. */
    private void captureAt(double temperature) {
        if (temperature != captureTemperature) {
            captureTemperature = temperature;
            double low = Math.sqrt(temperature / FIT_LOW_TEMPERATURE);
            double high = Math.sqrt(temperature / FIT_HIGH_TEMPERATURE);
            double logRatio = Math.log((1 + low) / (1 + high));
            for (int i = 0; i < LADDERS.length; i++) {
                capture[i] = LADDERS[i].captureScale
                        * Math.exp(LADDERS[i].captureIndex * logRatio)
                        / (low * (1 + low) * (1 + high));
            }
        }
    }
}
