package org.heatprint.multilevel;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.PLANCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.numerics.Roots;
import org.heatprint.recombination.gas.Atoms;

/**
 * The frequencies x = ν/ν_α at which the radiation is followed, ascending from 1/2 to Lyman γ, with the atom's rates at
 * each. All the opacity of a bin is put at its node, a "virtual level" (Hirata 2008). Immutable.
 */
final class FrequencyNodes {
    static final int TOP_SHELL = 4;

    /** The scale in x on which the wings of Lyman α, β and γ turn from thick to thin; the nodes crowd within it. */
    private static final double[] WING_WIDTHS = {4e-4, 4e-3, 3e-3};
    /** The scale in x far from the lines: about 2k_B T/E_α. */
    private static final double THERMAL_WIDTH = 0.05;
    /** Scattering in Lyman α is followed this far from the line. It matters out to about 0.003. */
    private static final double SCATTERING_REACH = 0.05;

    /**
     * A bin of the continuum or, if it has no width, the Lyman line of its shell; that line is the next above a bin.
     */
    private record Bin(double x, double width, int shell) {}

    private final Bin[] bins;
    private final double[] lineRates;
    private final double[][] twoPhotonRates = new double[TOP_SHELL + 1][];
    private final double[] scattering;
    private final double vacuumDecay;

    /** Each bin is {@code spacing} times as wide as the scale on which the opacity changes there. */
    FrequencyNodes(double spacing, Set<Effect> effects) {
        bins = bins(spacing);
        lineRates = Arrays.stream(bins)
                .mapToDouble(bin -> bin.width == 0 && (bin.shell == 2 || effects.contains(Effect.LYMAN_FEEDBACK))
                        ? 3 * Hydrogenic.einsteinA(bin.shell, 1, 1, 0)
                        : 0)
                .toArray();
        for (int n = 2; n <= TOP_SHELL; n++) {
            twoPhotonRates[n] = twoPhotonRates(n, effects);
        }
        vacuumDecay = effects.contains(Effect.STIMULATED_2S) ? 0 : Atoms.TWO_PHOTON_DECAY;
        // The damping wing is φ = A/(4π² ν_α (x − 1)²) per unit x.
        double decay = Hydrogenic.einsteinA(2, 1, 1, 0);
        double wing = 3 * decay * decay * PLANCK / (4 * Math.PI * Math.PI * Atoms.LYMAN_ALPHA * BOLTZMANN);
        scattering = new double[bins.length];
        for (int i = 0; i < bins.length - 1; i++) {
            if (effects.contains(Effect.DIFFUSION) && Math.abs(x(i) - 1) < SCATTERING_REACH) {
                scattering[i] = 3 * wing / (Math.pow(x(i + 1) - 1, 3) - Math.pow(x(i) - 1, 3));
            }
        }
    }

    /** x of the Lyman line from shell n. */
    static double line(int n) {
        return (1 - 1.0 / (n * n)) / 0.75;
    }

    int size() {
        return bins.length;
    }

    double x(int node) {
        return bins[node].x;
    }

    /** 3A(np → 1s) in 1/s if the node is a Lyman line, else 0. */
    double lineRate(int node) {
        return lineRates[node];
    }

    /** The sum of (2l + 1) dΛ_nl/dx Δx over the s and d levels of shell n, in 1/s. */
    double twoPhotonRate(int n, int node) {
        return twoPhotonRates[n][node];
    }

    /** 1/∫dx/(3Aφ) from this node to the next above, in 1/s: the conductance for scattering in Lyman α. */
    double scattering(int node) {
        return scattering[node];
    }

    /** The rate of 2s → 1s, if its photons are left out of the transfer; else 0. */
    double vacuumDecay() {
        return vacuumDecay;
    }

    private double[] twoPhotonRates(int n, Set<Effect> effects) {
        double[] rates = new double[bins.length];
        Effect decay = n == 2 ? Effect.STIMULATED_2S : Effect.TWO_PHOTON;
        for (int l = 0; l < Math.min(n, 3); l += 2) {
            TwoPhotonSpectrum spectrum = new TwoPhotonSpectrum(n, l);
            for (int i = 0; i < bins.length; i++) {
                // A decay is counted once, by its harder photon.
                if (bins[i].width > 0
                        && x(i) > line(n) / 2
                        && effects.contains(x(i) < line(n) ? decay : Effect.RAMAN)) {
                    rates[i] += (2 * l + 1) * spectrum.at(x(i)) * bins[i].width;
                }
            }
        }
        return rates;
    }

    /** The midpoint rule in {@link #stretched} x, between each line and the next. */
    private static Bin[] bins(double spacing) {
        List<Bin> bins = new ArrayList<>();
        for (int n = 2; n <= TOP_SHELL; n++) {
            double low = n == 2 ? 0.5 : line(n - 1);
            double length = stretched(line(n)) - stretched(low);
            int count = (int) Math.ceil(length / spacing);
            for (int i = 0; i < count; i++) {
                double target = stretched(low) + (i + 0.5) * length / count;
                double x = Roots.between(low, line(n), at -> stretched(at) - target);
                bins.add(new Bin(x, length / count / stretching(x), n));
            }
            bins.add(new Bin(line(n), 0, n));
        }
        return bins.toArray(Bin[]::new);
    }

    /** The integral of {@link #stretching}. */
    private static double stretched(double x) {
        double sum = x / THERMAL_WIDTH;
        for (int n = 2; n <= TOP_SHELL; n++) {
            double offset = (x - line(n)) / WING_WIDTHS[n - 2];
            sum += Math.copySign(Math.log(Math.abs(offset) + Math.hypot(1, offset)), offset);
        }
        return sum;
    }

    /** One over the scale on which the opacity changes. */
    private static double stretching(double x) {
        double sum = 1 / THERMAL_WIDTH;
        for (int n = 2; n <= TOP_SHELL; n++) {
            sum += 1 / Math.hypot(x - line(n), WING_WIDTHS[n - 2]);
        }
        return sum;
    }
}
