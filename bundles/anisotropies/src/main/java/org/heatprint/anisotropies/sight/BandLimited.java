package org.heatprint.anisotropies.sight;

import java.util.Arrays;
import org.heatprint.numerics.LinearAlgebra;

/**
 * Interpolation between evenly spaced samples of a function that has no frequency above a limit, as a spherical Bessel
 * function has none above 1. The weights are those of least squared error over that band.
 */
final class BandLimited {
    /** The weights are tabulated at this many places in a cell. */
    private static final int PLACES = 256;

    private final int points;
    private final double[] table;

    /** The band is in radians per sample, and below π. */
    BandLimited(int points, double band) {
        this.points = points;
        double[][] gram = new double[points][points];
        double[][] targets = new double[points][PLACES + 1];
        for (int i = 0; i < points; i++) {
            int row = i;
            Arrays.setAll(gram[i], j -> sinc(band * (row - j)));
            Arrays.setAll(targets[i], place -> sinc(band * (row - behind() - (double) place / PLACES)));
        }
        double[][] solved = LinearAlgebra.leastSquares(gram, targets);
        table = new double[(PLACES + 1) * points];
        Arrays.setAll(table, n -> solved[n % points][n / points]);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    int points() {
        return points;
    }

    /** How many samples before the start of a position's cell are used. */
    int behind() {
        return points / 2 - 1;
    }

    /** Gives the weights for a position of 0 or more, and returns the index of the first sample. */
    int weights(double position, double[] weights) {
        for (int i = 0; i < points; i++) {
            weights[i] = weight(position, i);
        }
        return first(position);
    }

    int first(double position) {
        return (int) position - behind();
    }

    /** That of the i-th sample from the first. */
    double weight(double position, int i) {
        double fine = (position - (int) position) * PLACES;
        int place = (int) fine;
        int at = place * points + i;
        return table[at] + (fine - place) * (table[at + points] - table[at]);
    }
}
