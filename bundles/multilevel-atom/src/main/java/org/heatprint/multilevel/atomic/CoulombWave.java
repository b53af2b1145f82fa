package org.heatprint.multilevel.atomic;

import java.util.Arrays;

/**
 * A bound electron in the approximation of Bates and Damgaard 1949: it has the measured energy, and outside a small
 * core it sees a unit charge. The wave is kept as w = r^(−1/4) u(r) on an even grid in x = √r.
 */
final class CoulombWave {
    private static final double STEP = 0.01;

    private final double[] wave;

    /** Integrates w'' = [(2l + 1/2)(2l + 3/2)/x² − 8 + 4x² binding] w inwards, by Numerov's method. */
    CoulombWave(double binding, int l) {
        double n = 1 / Math.sqrt(binding);
        wave = new double[(int) (Math.sqrt(2 * n * (n + 20)) / STEP)];
        double[] factor = new double[wave.length];
        Arrays.setAll(factor, i -> {
            double r = Math.pow(i * STEP, 2);
            return 1 - STEP * STEP / 12 * ((2 * l + 0.5) * (2 * l + 1.5) / r - 8 + 4 * r * binding);
        });
        wave[wave.length - 2] = 1e-10;
        for (int i = wave.length - 3; i > 2 * l + 2; i--) {
            double next = ((12 - 10 * factor[i + 1]) * wave[i + 1] - factor[i + 2] * wave[i + 2]) / factor[i];
            boolean behindBarrier = factor[i] < 1 && i * STEP < n;
            if (behindBarrier && Math.abs(next) > Math.abs(wave[i + 1])) {
                break; // from here on the irregular solution grows, where the true one dies away
            }
            wave[i] = next;
        }
        double norm = Math.sqrt(moment(this, 0));
        Arrays.setAll(wave, i -> wave[i] / norm);
    }

    /** ⟨this|r|other⟩, up to a sign. */
    double radial(CoulombWave other) {
        return moment(other, 1);
    }

    /** ∫ u u' r^power dr, for a power of 0 or 1. */
    private double moment(CoulombWave other, int power) {
        double sum = 0;
        for (int i = Math.min(wave.length, other.wave.length) - 1; i > 0; i--) {
            double r = i * STEP * i * STEP;
            sum += wave[i] * other.wave[i] * (power == 0 ? r : r * r);
        }
        return 2 * STEP * sum;
    }
}
