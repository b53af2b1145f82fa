package org.heatprint.anisotropies.spectra;

import java.util.Arrays;
import org.heatprint.anisotropies.modes.Taper;
import org.heatprint.api.Inputs;
import org.heatprint.numerics.LinearAlgebra;

/**
 * Lensed spectra by the correlation-function method on the full sky, to second order in C_gl,2 (Challinor & Lewis 2005,
 * eqs. 38 and 54 to 56, less terms of the order of σ² = 1e-7). Only the change that lensing makes is transformed back,
 * and it is confined to small angles, but for what {@link WideAngles} adds to BB.
 */
final class Lensing {
    /** The share of all angles that counts, at precision 1. */
    private static final double RANGE = 1.0 / 16;
    /** A rule is exact for three d functions whose multipoles add up to twice its order; the highest carry nothing. */
    private static final double RESOLVED = 0.43;
    /** Angles are taken in batches of about this many. */
    private static final int BATCH = 160;

    private final double[] cosines;
    private final double[] weights;
    /** σ²(θ), and C_gl,2(θ). */
    private final double[] variance;

    private final double[] anisotropy;
    /** The change of ξ, ξ_X, ξ₊ and ξ₋. */
    private final double[][] change;
    /** What lensing makes of the terms of each order in C_gl,2, at the multipole in hand. */
    private final double[] zeroth;

    private final double[] first;
    private final double[] second;

    /** The angles are those from number {@code start} on, of a range that has {@code count}. */
    private Lensing(GaussAngles angles, int start, int count) {
        cosines = angles.cosines();
        weights = new double[cosines.length];
        Arrays.setAll(weights, i -> angles.weights()[i] * counted(start + i, count));
        variance = new double[cosines.length];
        anisotropy = new double[cosines.length];
        change = new double[4][cosines.length];
        zeroth = new double[cosines.length];
        first = new double[cosines.length];
        second = new double[cosines.length];
    }

    /** TT, TE, EE and BB up to {@code lMax}, from the unlensed TT, TE and EE, all by l. */
    static double[][] apply(double[][] unlensed, double[] potential, int lMax, double level, Inputs inputs) {
        int order = (int) (level * (lMax + unlensed[0].length + potential.length) * RESOLVED);
        int count = (int) (order * Math.min(0.5, RANGE * level));
        int batches = (count + BATCH - 1) / BATCH;
        GaussAngles angles = GaussAngles.nearest(order, count);
        double[][][] parts = new double[batches][][];
        inputs.inParallel(batches, batch -> {
            int first = batch * count / batches;
            Lensing part = new Lensing(angles.part(first, (batch + 1) * count / batches), first, count);
            part.deflect(potential);
            part.correlate(unlensed);
            parts[batch] = part.transformBack(lMax);
        });
        double[][] lensed = new double[4][];
        Arrays.setAll(lensed, i -> i < unlensed.length ? Arrays.copyOf(unlensed[i], lMax + 1) : new double[lMax + 1]);
        for (double[][] part : parts) {
            for (int i = 0; i < lensed.length; i++) {
                LinearAlgebra.addScaled(1, part[i], lensed[i]);
            }
        }
        WideAngles.correct(
                lensed[3], unlensed[2], potential, angle -> counted(GaussAngles.position(order, angle), count));
        return lensed;
    }

    /** The change of the correlations is tapered to 0 over the outer half of the range of angles. */
    private static double counted(double node, int count) {
        return Taper.falling(2 * node / count - 1);
    }

    /** The share of one multipole in {@link #meanSquareDeflection}. */
    static double deflectionPower(double[] potential, int l) {
        return (2 * l + 1) / (4 * Math.PI) * l * (l + 1) * potential[l];
    }

    /** C_gl(0), in square radians. */
    static double meanSquareDeflection(double[] potential) {
        double total = 0;
        for (int l = 0; l < potential.length; l++) {
            total += deflectionPower(potential, l);
        }
        return total;
    }

    private void deflect(double[] potential) {
        WignerD along = new WignerD(1, 1, cosines);
        WignerD across = new WignerD(1, -1, cosines);
        double total = meanSquareDeflection(potential);
        for (int l = 0; l < potential.length; l++) {
            double power = deflectionPower(potential, l);
            LinearAlgebra.addScaled(-power, along.next(), variance);
            LinearAlgebra.addScaled(power, across.next(), anisotropy);
        }
        for (int i = 0; i < variance.length; i++) {
            variance[i] += total;
        }
    }

    /** With s = l(l+1) C_gl,2/2, each d function has the factor exp(−l(l+1) σ²/2) times 1 + s²/4, s/2 or s²/8. */
    private void correlate(double[][] unlensed) {
        int[][] orders = {
            {0, 0}, {1, 1}, {1, -1}, {2, 0}, {2, 2}, {2, -2}, {3, 1}, {3, -1}, {3, -3}, {4, 0}, {4, -2}, {4, -4}
        };
        WignerD[] d = Arrays.stream(orders)
                .map(mn -> new WignerD(mn[0], mn[1], cosines))
                .toArray(WignerD[]::new);
        double[] blur = new double[cosines.length];
        double[] blurStep = new double[cosines.length];
        double[] blurRate =
                Arrays.stream(variance).map(sigma -> Math.exp(-sigma)).toArray();
        Arrays.fill(blur, 1);
        Arrays.fill(blurStep, 1);
        double[][] values = new double[d.length][];
        for (int l = 0; l < unlensed[0].length; l++) {
            for (int i = 0; i < d.length; i++) {
                values[i] = d[i].next();
            }
            expand(0.5 * l * (l + 1), blur, blurStep, blurRate);
            double modes = (2 * l + 1) / (4 * Math.PI);
            add(modes * unlensed[0][l], modes * unlensed[1][l], modes * unlensed[2][l], values);
        }
    }

    /** Moves the blur on to the next l, and sets the three factors there. Only such short loops are vectorised. */
    private void expand(double halfSquare, double[] blur, double[] blurStep, double[] blurRate) {
        for (int i = 0; i < blur.length; i++) {
            blur[i] *= blurStep[i];
            blurStep[i] *= blurRate[i];
        }
        for (int i = 0; i < blur.length; i++) {
            double s = halfSquare * anisotropy[i];
            first[i] = blur[i] * s * 0.5;
            second[i] = first[i] * s * 0.25;
            zeroth[i] = blur[i] - 1 + 2 * second[i];
        }
    }

    private void add(double tt, double te, double ee, double[][] d) {
        double[] d00 = d[0];
        double[] d11 = d[1];
        double[] d1m1 = d[2];
        double[] d20 = d[3];
        double[] d22 = d[4];
        double[] d2m2 = d[5];
        double[] d31 = d[6];
        double[] d3m1 = d[7];
        double[] d3m3 = d[8];
        double[] d40 = d[9];
        double[] d4m2 = d[10];
        double[] d4m4 = d[11];
        addTerms(tt, d00, d1m1, d1m1, d2m2, d2m2, change[0]);
        addTerms(te, d20, d11, d3m1, d20, d4m2, change[1]);
        addTerms(ee, d22, d31, d31, d40, d40, change[2]);
        addTerms(ee, d2m2, d1m1, d3m3, d00, d4m4, change[3]);
    }

    /** One d function of the zeroth order in C_gl,2, and a pair of each of the first and the second. */
    private void addTerms(double power, double[] a, double[] b1, double[] b2, double[] c1, double[] c2, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += power * (zeroth[i] * a[i] + first[i] * (b1[i] + b2[i]) + second[i] * (c1[i] + c2[i]));
        }
    }

    /** C_l = 2π ∫ ξ d^l dcos θ, where ξ₊ gives EE + BB, and ξ₋ gives EE − BB. */
    private double[][] transformBack(int lMax) {
        WignerD[] d = {
            new WignerD(0, 0, cosines),
            new WignerD(2, 0, cosines),
            new WignerD(2, 2, cosines),
            new WignerD(2, -2, cosines)
        };
        double[][] spectra = new double[4][lMax + 1];
        for (int n = 0; n < d.length; n++) {
            double[] weighted = change[n];
            Arrays.setAll(weighted, i -> 2 * Math.PI * weights[i] * weighted[i]);
            for (int l = 0; l <= lMax; l++) {
                double[] values = d[n].next();
                spectra[n][l] = l < 2 ? 0 : LinearAlgebra.dot(weighted, values);
            }
        }
        for (int l = 0; l <= lMax; l++) {
            double sum = spectra[2][l];
            spectra[2][l] = (sum + spectra[3][l]) / 2;
            spectra[3][l] = (sum - spectra[3][l]) / 2;
        }
        return spectra;
    }
}
