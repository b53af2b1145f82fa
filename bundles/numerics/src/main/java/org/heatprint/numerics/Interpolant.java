package org.heatprint.numerics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A curve through given points that never overshoots them: the monotone cubic of Fritsch and Butland 1984. So it cannot
 * ring at a jump or go negative. Beyond its ends it keeps their values. Hipparchus's splines all overshoot.
 */
public final class Interpolant {
    private static final int HALVINGS = 14;

    private final double[] x;
    private final double[] y;
    /** Whether each cell is a cubic in ln |y|. */
    private final boolean[] logarithmic;
    /** For each cell: the value and the slope at its start, and the next two coefficients. */
    private final double[] cubics;

    private Interpolant(double[] x, double[] y, boolean inLogarithm) {
        this.x = x;
        this.y = y;
        int cells = x.length - 1;
        logarithmic = new boolean[cells];
        cubics = new double[4 * cells];
        double[] chords = new double[cells];
        for (int i = 0; i < cells; i++) {
            logarithmic[i] = inLogarithm && Math.signum(y[i]) * Math.signum(y[i + 1]) > 0;
            cubics[4 * i] = logarithmic[i] ? Math.log(Math.abs(y[i])) : y[i];
            chords[i] = ((logarithmic[i] ? Math.log(Math.abs(y[i + 1])) : y[i + 1]) - cubics[4 * i]) / width(i);
        }
        for (int i = 0; i < cells; i++) {
            double start = slope(chords, i, i - 1);
            double end = slope(chords, i, i + 1);
            cubics[4 * i + 1] = start;
            cubics[4 * i + 2] = (3 * chords[i] - 2 * start - end) / width(i);
            cubics[4 * i + 3] = (start + end - 2 * chords[i]) / (width(i) * width(i));
        }
    }

    /** Takes over two or more points, by strictly ascending x. */
    public static Interpolant of(double[] x, double[] y) {
        return new Interpolant(x, y, false);
    }

    /** The same in ln |y| wherever two neighbours have one sign, so that a power law is exact. */
    public static Interpolant inLogarithm(double[] x, double[] y) {
        return new Interpolant(x, y, true);
    }

    /**
     * Tabulates a costly function in the logarithm, halving each cell of a grid until its middle is right to a relative
     * tolerance or to {@code floor} times the largest value.
     */
    public static Interpolant tabulate(DoubleUnaryOperator function, double[] grid, double tolerance, double floor) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator once = at -> known.computeIfAbsent(at, function::applyAsDouble);
        double[] nodes = grid;
        for (int pass = 0; ; pass++) {
            Interpolant curve =
                    inLogarithm(nodes, Arrays.stream(nodes).map(once).toArray());
            double negligible = floor * curve.largest();
            DoubleStream.Builder finer = DoubleStream.builder().add(nodes[0]);
            for (int i = 1; i < nodes.length; i++) {
                double middle = (nodes[i - 1] + nodes[i]) / 2;
                double truth = once.applyAsDouble(middle);
                if (Math.abs(curve.at(middle) - truth) > tolerance * Math.abs(truth) + negligible) {
                    finer.add(middle);
                }
                finer.add(nodes[i]);
            }
            nodes = finer.build().toArray();
            if (nodes.length == curve.x.length || pass == HALVINGS) {
                return curve;
            }
        }
    }

    /** The slope of the parabola through three points, limited so that the cell stays monotone. */
    private double slope(double[] chords, int cell, int neighbour) {
        int opposite = 2 * cell - neighbour;
        double own = chords[cell];
        if (!isAlike(cell, neighbour)) {
            double oneSided = isAlike(cell, opposite)
                    ? own + (own - chords[opposite]) * width(cell) / (width(cell) + width(opposite))
                    : own;
            return oneSided * own <= 0 ? 0 : Math.copySign(Math.min(Math.abs(oneSided), 2 * Math.abs(own)), own);
        }
        double other = chords[neighbour];
        double parabola = (own * width(neighbour) + other * width(cell)) / (width(cell) + width(neighbour));
        return Math.signum(own) * Math.signum(other) <= 0
                ? 0
                : Math.copySign(Math.min(Math.abs(parabola), 3 * Math.min(Math.abs(own), Math.abs(other))), own);
    }

    private boolean isAlike(int cell, int other) {
        return other >= 0 && other < logarithmic.length && logarithmic[other] == logarithmic[cell];
    }

    private double width(int cell) {
        return x[cell + 1] - x[cell];
    }

    public double at(double position) {
        if (position <= first() || position >= last()) {
            return y[position <= first() ? 0 : y.length - 1];
        }
        int i = Grids.cell(x, position);
        double d = position - x[i];
        double value = cubics[4 * i] + d * (cubics[4 * i + 1] + d * (cubics[4 * i + 2] + d * cubics[4 * i + 3]));
        // Rounding must not carry a value past its neighbours either.
        return logarithmic[i]
                ? Math.copySign(Math.exp(value), y[i])
                : Math.max(Math.min(y[i], y[i + 1]), Math.min(value, Math.max(y[i], y[i + 1])));
    }

    public double first() {
        return x[0];
    }

    public double last() {
        return x[x.length - 1];
    }

    public double[] nodes() {
        return x.clone();
    }

    /** The largest magnitude. */
    public double largest() {
        return Arrays.stream(y).map(Math::abs).max().orElseThrow();
    }

    /** The two ends, and the nodes that an integrator with steps of {@code reach} must stop at to miss nothing. */
    public DoubleStream landmarks(double reach) {
        DoubleStream.Builder marks = DoubleStream.builder().add(first()).add(last());
        double negligible = 1e-9 * largest();
        Deque<int[]> spans = new ArrayDeque<>();
        for (int from = 0; from < x.length - 1; ) {
            int to = from + 1;
            while (to < x.length - 1 && x[to] - x[from] < reach) {
                to++;
            }
            // Each span reaches one node back, so that a peak on a boundary is inside one of them.
            spans.add(new int[] {Math.max(0, from - 1), to});
            from = to;
        }
        while (!spans.isEmpty()) {
            int[] span = spans.pop();
            int worst = -1;
            double miss = negligible;
            for (int i = span[0] + 1; i < span[1]; i++) {
                double chord = y[span[0]] + (y[span[1]] - y[span[0]]) * (x[i] - x[span[0]]) / (x[span[1]] - x[span[0]]);
                double off = Math.abs(y[i] - chord);
                if (Math.min(width(i - 1), width(i)) < reach
                        && off > miss
                        && off > 0.02 * Math.max(Math.abs(y[i]), Math.abs(chord))) {
                    worst = i;
                    miss = off;
                }
            }
            if (worst >= 0) {
                marks.add(x[worst]);
                spans.push(new int[] {span[0], worst});
                spans.push(new int[] {worst, span[1]});
            }
        }
        return marks.build();
    }
}
