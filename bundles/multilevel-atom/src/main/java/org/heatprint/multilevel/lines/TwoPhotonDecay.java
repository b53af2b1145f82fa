package org.heatprint.multilevel.lines;

import static org.heatprint.multilevel.atomic.Conductances.BINS;
import static org.heatprint.multilevel.atomic.Conductances.LOWEST;
import static org.heatprint.multilevel.atomic.Conductances.STEP;
import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG_TEMPERATURE;

import java.util.stream.IntStream;
import org.heatprint.numerics.UniformCubic;

/**
 * The continuum of 2s → 1s, by the fit of Nussbaumer and Schmutz 1984, with stimulated emission. He I's has nearly the
 * same shape.
 */
final class TwoPhotonDecay {
    private static final double[] ENERGIES = IntStream.range(0, BINS)
            .mapToDouble(bin -> Math.exp(LOWEST + bin * STEP))
            .toArray();

    /** The photons per ln ν, against the logarithm of their share of the energy. */
    private static final UniformCubic PROFILE =
            UniformCubic.of(LOWEST - 1, STEP / 8, (int) ((1 - LOWEST) * 8 / STEP) + 2, s -> {
                double w = Math.max(0, Math.exp(s) * -Math.expm1(s));
                return Math.exp(s) * (w * (1 - Math.pow(4 * w, 0.8)) + 0.88 * Math.pow(w, 1.53) * Math.pow(4 * w, 0.8));
            });

    private TwoPhotonDecay() {}

    /** Adds two photons for each decay from a level of this height, in Rydbergs. */
    static void add(double decays, double height, double temperature, double[] photons) {
        double logHeight = Math.log(height);
        double[] shape = new double[(int) ((logHeight - LOWEST) / STEP) + 1];
        double perRydberg = RYDBERG_TEMPERATURE / temperature;
        double sum = 0;
        for (int bin = 0; bin < shape.length; bin++) {
            double softer = Math.min(ENERGIES[bin], height - ENERGIES[bin]) * perRydberg;
            shape[bin] = PROFILE.at(LOWEST + bin * STEP - logHeight) / -Math.expm1(-softer);
            sum += shape[bin];
        }
        for (int bin = 0; bin < shape.length; bin++) {
            photons[bin] += 2 * decays * shape[bin] / sum;
        }
    }
}
