package org.heatprint.multilevel.lines;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_REST_ENERGY;
import static org.heatprint.api.Constants.ELECTRON_VOLT;
import static org.heatprint.api.Constants.PLANCK;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;
import static org.heatprint.multilevel.atomic.Conductances.BINS;
import static org.heatprint.multilevel.atomic.Conductances.HELIUM_ION_SHIFT;
import static org.heatprint.multilevel.atomic.Conductances.LOWEST;
import static org.heatprint.multilevel.atomic.Conductances.STEP;
import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.multilevel.atomic.NeutralHelium;
import org.heatprint.numerics.UniformCubic;

/**
 * The photons of one species on their way to us, per hydrogen nucleus, in bins of today's ln ν. A step in ln(1+z) is
 * one bin wide, so the redshift only changes the index: at ln(1+z) = k steps, the atoms' bin i is bin i − k + first
 * here.
 */
final class PhotonField {
    private static final int REST_BINS = BINS + HELIUM_ION_SHIFT;

    /** In m², by the atoms' bin. */
    static final double[] HYDROGEN_CROSS_SECTION =
            byBin(energy -> energy > 1 ? Hydrogenic.photoionizationCrossSection(1, 0, energy - 1) : 0);

    static final double[] HELIUM_CROSS_SECTION = byBin(PhotonField::heliumCrossSection);

    /** The step at which emission starts. */
    private final int first;

    private final double[] photons;

    /** By bin: x = hν/kT_γ; (1 − e^−x)/x³; and the mean change of ln ν per unit of Compton y. */
    private final double[] x;

    private final double[] freeFree;
    private final double[] drift;

    PhotonField(int first, double cmbTemperature) {
        this.first = first;
        photons = new double[first + REST_BINS];
        x = new double[photons.length];
        Arrays.setAll(x, bin -> PLANCK * Math.exp(logLowestFrequency() + bin * STEP) / (BOLTZMANN * cmbTemperature));
        freeFree = Arrays.stream(x).map(at -> -Math.expm1(-at) / (at * at * at)).toArray();
        drift = Arrays.stream(x).map(at -> 3 - at / Math.tanh(at / 2)).toArray();
    }

    /** Adds photons, given in the atoms' bins, at one step. */
    void add(double[] emitted, int shift, int step) {
        for (int bin = 0; bin < emitted.length; bin++) {
            photons[bin + shift + first - step] += emitted[bin];
        }
    }

    /** Takes out the photons that ionize a column of atoms, given in 1/m², and returns their number. */
    double ionize(double[] crossSection, double column, int step) {
        double absorbed = 0;
        for (int bin = REST_BINS - 1; crossSection[bin] > 0; bin--) {
            int here = bin + first - step;
            double lost = -photons[here] * Math.expm1(-crossSection[bin] * column);
            photons[here] -= lost;
            absorbed += lost;
        }
        return absorbed;
    }

    /**
     * Free-free absorption over one step, with the Gaunt factor of the radio limit (Rybicki and Lightman 1979, equation
     * 5.18). {@code ions} is Σ Z² x_ion.
     */
    void absorbFreeFree(Gas gas, double ions) {
        double thermalFrequency = BOLTZMANN * gas.photonTemperature() / PLANCK;
        double depth = 3.692e-2
                * gas.electrons()
                * ions
                * Math.pow(gas.hydrogenDensity(), 2)
                * path(gas)
                / (Math.sqrt(gas.matterTemperature()) * Math.pow(thermalFrequency, 3))
                * gas.photonTemperature()
                / gas.matterTemperature();
        double logLowest = Math.log(x[0] * thermalFrequency / 1e9 * Math.pow(gas.matterTemperature() / 1e4, -1.5));
        for (int bin = 0; depth * freeFree[bin] > 1e-9; bin++) {
            double gaunt = Math.max(1, 5.96 - Math.sqrt(3) / Math.PI * (logLowest + bin * STEP));
            photons[bin] *= Math.exp(-depth * gaunt * freeFree[bin]);
        }
    }

    /**
     * Scattering by electrons over one step, which broadens a line and lets it recoil. Kompaneets's equation for a
     * small excess N over the blackbody is ∂N/∂y = ∂[∂N − (3 − x coth(x/2)) N], with ∂ taken in ln ν.
     */
    void scatter(Gas gas, int step) {
        double y = BOLTZMANN
                * gas.photonTemperature()
                / ELECTRON_REST_ENERGY
                * THOMSON_CROSS_SECTION
                * gas.electrons()
                * gas.hydrogenDensity()
                * path(gas);
        int top = REST_BINS - 1 + first - step;
        int parts = (int) Math.ceil(y * (4 / STEP + 2 * x[top]) / STEP);
        for (int part = 0; part < parts; part++) {
            double fromBelow = 0;
            for (int bin = 0; bin < top; bin++) {
                double upwards = y
                        / parts
                        / STEP
                        * ((photons[bin] - photons[bin + 1]) / STEP
                                + (drift[bin] * photons[bin] + drift[bin + 1] * photons[bin + 1]) / 2);
                photons[bin] += fromBelow - upwards;
                fromBelow = upwards;
            }
            photons[top] += fromBelow;
        }
    }

    /** How far light travels in one step, in m. */
    static double path(Gas gas) {
        return SPEED_OF_LIGHT * STEP / gas.hubble();
    }

    /** ΔI today in W/m²/Hz/sr, given a frequency in Hz. There are no photons beyond the bins. */
    DoubleUnaryOperator intensity(double hydrogenDensityToday) {
        double perPhoton = SPEED_OF_LIGHT * PLANCK * hydrogenDensityToday / (4 * Math.PI * STEP);
        double lowest = logLowestFrequency();
        double highest = lowest + (photons.length - 1) * STEP;
        UniformCubic curve = new UniformCubic(lowest, STEP, photons.clone());
        return frequency -> {
            double at = Math.log(frequency);
            return at < lowest || at > highest ? 0 : perPhoton * curve.at(at);
        };
    }

    private double logLowestFrequency() {
        return Math.log(RYDBERG / PLANCK) + LOWEST - first * STEP;
    }

    private static double[] byBin(DoubleUnaryOperator ofEnergy) {
        return IntStream.range(0, REST_BINS)
                .mapToDouble(bin -> ofEnergy.applyAsDouble(Math.exp(LOWEST + bin * STEP)))
                .toArray();
    }

    /** The fit of Verner et al. 1996. */
    private static double heliumCrossSection(double energy) {
        double u = energy * RYDBERG / (13.61 * ELECTRON_VOLT) - 0.4434;
        double v = Math.hypot(u, 2.136);
        return energy < NeutralHelium.IONIZATION
                ? 0
                : 9.492e-20
                        * ((u - 1) * (u - 1) + 2.039 * 2.039)
                        * Math.pow(v, 3.188 / 2 - 5.5)
                        * Math.pow(1 + Math.sqrt(v / 1.469), -3.188);
    }
}
