package org.heatprint.anisotropies.spectra;

import java.util.Arrays;

/**
 * Nodes of a Gauss-Legendre rule with thousands of points, from θ = 0 on. Hipparchus would find them all, and slowly.
 *
 * @param weights in cos θ
 */
record GaussAngles(double[] cosines, double[] weights) {
    private static final int NEWTON_STEPS = 3;

    private record Kept(int order, GaussAngles nodes) {}

    /** Runs with one l_max share their angles. */
    private static volatile Kept last = new Kept(0, new GaussAngles(new double[0], new double[0]));

    /** The first nodes of a rule, which lie below θ = π/2. */
    static GaussAngles nearest(int order, int count) {
        Kept kept = last;
        if (kept.order != order || kept.nodes.cosines.length != count) {
            kept = new Kept(order, find(order, count));
            last = kept;
        }
        return kept.nodes;
    }

    GaussAngles part(int from, int to) {
        return new GaussAngles(Arrays.copyOfRange(cosines, from, to), Arrays.copyOfRange(weights, from, to));
    }

    /** All the nodes of a rule of even order. */
    static GaussAngles wholeSphere(int order) {
        GaussAngles north = find(order, order / 2);
        double[] cosines = new double[order];
        double[] weights = new double[order];
        Arrays.setAll(cosines, i -> i < order / 2 ? north.cosines[i] : -north.cosines[order - 1 - i]);
        Arrays.setAll(weights, i -> north.weights[Math.min(i, order - 1 - i)]);
        return new GaussAngles(cosines, weights);
    }

    /** Where an angle lies among the nodes, which are numbered from 0. */
    static double position(int order, double angle) {
        return angle * (order + 0.5) / Math.PI - 0.75;
    }

    private static GaussAngles find(int order, int count) {
        double[] cosines = new double[count];
        double[] weights = new double[count];
        Arrays.setAll(cosines, i -> {
            double beta = Math.PI * (i + 0.75); // McMahon's zeros of J₀
            return Math.cos((beta + 1 / (8 * beta) - 31 / (384 * beta * beta * beta)) / (order + 0.5));
        });
        for (int step = 0; step < NEWTON_STEPS; step++) {
            WignerD legendre = new WignerD(0, 0, cosines);
            for (int l = 0; l < order - 1; l++) {
                legendre.next();
            }
            double[] lower = legendre.next().clone();
            double[] value = legendre.next();
            for (int i = 0; i < cosines.length; i++) {
                double sineSquared = (1 - cosines[i]) * (1 + cosines[i]);
                double slope = order * (lower[i] - cosines[i] * value[i]) / sineSquared;
                cosines[i] -= value[i] / slope;
                weights[i] = 2 / (sineSquared * slope * slope);
            }
        }
        return new GaussAngles(cosines, weights);
    }
}
