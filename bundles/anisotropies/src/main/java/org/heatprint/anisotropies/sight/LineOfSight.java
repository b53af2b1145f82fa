package org.heatprint.anisotropies.sight;

import java.util.Arrays;
import org.heatprint.anisotropies.modes.Taper;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.numerics.Stencil;

/**
 * Δ_l(k) = ∫ dτ S(k, τ) j_l(x), with x = k(τ₀ − τ). The source is shared out onto the rows of the Bessel table, once
 * for all multipoles; what is left is a sum of whole rows, which vectorises. For one thread.
 */
final class LineOfSight {
    private static final int POINTS = 6;
    /** The band is a little wider than j_l's, most of whose power lies at its edge. */
    static final BandLimited BESSEL = new BandLimited(POINTS, 1.06);
    /** Sources have faded out by this value of kτ: by then they are slow, and j_l's oscillation cancels them. */
    private static final double REACH = 200;
    /** Reionization and the vacuum count on large scales, so there it is this much more, */
    private static final double FURTHER = 300;
    /** up to this kτ at last scattering; at twice that it is no more. */
    private static final double LARGE_SCALES = 20;
    /** Beyond this multipole, such a reach would end within last scattering itself, */
    private static final int FINE_SCALES = 5000;
    /** so the sources last for at least this many times its τ. */
    private static final double LEAST_END = 2.5;
    /** Fading takes this share of the reach. */
    private static final double FADING = 0.4;

    private final Sources sources;
    private final Visibility visibility;
    private final BesselTable bessel;
    private final int multipoles;
    private final double today;
    private final double sourcePlane;
    private final double level;
    private final double leastEnd;
    private final Stencil inK;
    private final double[] weights;
    /** Where each sampled time lies among the table's rows. */
    private final double[] positions;
    /** Two sources are integrated at once, since they share all else. */
    private final Source one;

    private final Source other;

    private double k;
    private int samples;

    LineOfSight(
            Sources sources,
            Visibility visibility,
            BesselTable bessel,
            int multipoles,
            int lMax,
            Timeline timeline,
            double level) {
        this.sources = sources;
        this.visibility = visibility;
        this.bessel = bessel;
        this.multipoles = multipoles;
        this.level = level;
        today = timeline.today();
        sourcePlane = timeline.lastScattering();
        leastEnd = lMax > FINE_SCALES ? level * LEAST_END * sourcePlane : 0;
        inK = new Stencil(sources.wavenumbers, 6);
        weights = new double[visibility.size()];
        positions = new double[visibility.size()];
        double highest = sources.wavenumbers[sources.wavenumbers.length - 1];
        int rows = (int) (level * (REACH + FURTHER) + highest * leastEnd) + 2 * POINTS;
        one = new Source(visibility.size(), rows);
        other = new Source(visibility.size(), rows);
    }

    /** Δ_l of the temperature, and of the polarisation without its factor √((l+2)!/(l−2)!). */
    record Scattered(float[] temperature, float[] polarisation) {}

    /** A source at the sampled times, and then on the table's rows. */
    private record Source(double[] values, double[] onRows, float[] rowWeights) {
        Source(int times, int rows) {
            this(new double[times], new double[rows], new float[rows + BesselTable.FUSED]);
        }

        /** Against j_l/x to a power, which is as smooth as j_l itself. */
        float[] weigh(int first, int rows, int power) {
            for (int i = 0; i < rows; i++) {
                double x = BesselTable.FIRST + first + i;
                rowWeights[i] = (float) (power == 0 ? onRows[i] : onRows[i] / (power == 1 ? x : x * x));
            }
            Arrays.fill(rowWeights, rows, rows + BesselTable.FUSED, 0);
            return rowWeights;
        }
    }

    void moveTo(double wavenumber) {
        k = wavenumber;
        inK.at(k);
        double end = end(k);
        double overEnd = 1 / end;
        for (samples = 0; samples < weights.length && visibility.times[samples] < end; samples++) {
            double time = visibility.times[samples];
            weights[samples] = visibility.width(samples) * share(time * overEnd);
            positions[samples] = k * (today - time) - BesselTable.FIRST;
        }
    }

    /** The conformal time by which the sources of a wavenumber have faded out. */
    double end(double wavenumber) {
        double reach = level * (REACH + FURTHER * Taper.falling(wavenumber * sourcePlane / LARGE_SCALES - 1));
        return Math.hypot(reach / wavenumber, leastEnd);
    }

    /** How much of a source counts at a time, given as a share of the end. */
    static double share(double time) {
        return Taper.falling(1 + (time - 1) * (1 / FADING));
    }

    Scattered scattered() {
        inK.read(sources.temperature, one.values, samples);
        inK.read(sources.polarisation, other.values, samples);
        Scattered sums = new Scattered(new float[multipoles], new float[multipoles]);
        integrate(0, sums.temperature, sums.polarisation);
        return sums;
    }

    /** The lensing potential, −∫ dχ (φ + ψ) (χ_* − χ)/(χ_* χ) (Lewis & Challinor 2006, eq. 3.2). */
    float[] potential() {
        inK.read(sources.potentials, one.values, samples);
        for (int j = 0; j < samples; j++) {
            one.values[j] *= -k * Math.max(0, visibility.times[j] - sourcePlane) / (today - sourcePlane);
        }
        float[] sum = new float[multipoles];
        integrate(1, sum, new float[multipoles]);
        return sum;
    }

    /** The one source against j_l/x to a power, and the other against j_l/x². */
    private void integrate(int power, float[] ofOne, float[] ofOther) {
        if (samples == 0) {
            return;
        }
        int first = BESSEL.first(positions[samples - 1]);
        int rows = BESSEL.first(positions[0]) + POINTS - first;
        Arrays.fill(one.onRows, 0, rows, 0);
        Arrays.fill(other.onRows, 0, rows, 0);
        for (int j = 0; j < samples; j++) {
            spread(positions[j], first, weights[j] * one.values[j], weights[j] * other.values[j]);
        }
        bessel.addRows(first, rows, one.weigh(first, rows, power), ofOne, other.weigh(first, rows, 2), ofOther);
    }

    private void spread(double position, int first, double ofOne, double ofOther) {
        int at = BESSEL.first(position) - first;
        for (int i = 0; i < POINTS; i++) {
            double share = BESSEL.weight(position, i);
            one.onRows[at + i] += share * ofOne;
            other.onRows[at + i] += share * ofOther;
        }
    }
}
