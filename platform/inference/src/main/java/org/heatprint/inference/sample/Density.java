package org.heatprint.inference.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.Series;

/** Smooths samples on a grid, for plots. Near a prior's edge the kernel is scaled up by the share that it loses. */
public final class Density {

    private static final int CELLS = 64;

    /** The share of the samples at each end that a plot need not show. */
    private static final double TAIL = 5e-4;

    /** Samples of one parameter, and the range over which they are shown. */
    public record Axis(double[] samples, double low, double high) {

        /** The range stays within the prior's, and reaches an edge that the samples come near. */
        public static Axis of(double[] samples, double min, double max) {
            double[] sorted = samples.clone();
            Arrays.sort(sorted);
            int skipped = (int) (TAIL * sorted.length);
            double low = sorted[skipped];
            double high = sorted[sorted.length - 1 - skipped];
            double margin = high > low ? 0.1 * (high - low) : Math.max(1e-3 * Math.abs(low), 1e-100);
            return new Axis(samples, Math.max(min, low - margin), Math.min(max, high + margin));
        }

        private double cells(int sample) {
            return CELLS * (samples[sample] - low) / (high - low);
        }

        /** The value at a cell's centre. The cells beyond the ends lie on the ends. */
        private double value(double cell) {
            return low + (high - low) * Math.max(0, Math.min((cell + 0.5) / CELLS, 1));
        }

        private int cell(int sample) {
            double cells = cells(sample);
            return cells < 0 || cells > CELLS ? -1 : Math.min((int) cells, CELLS - 1);
        }
    }

    /** Points to be joined. */
    public record Curve(Series x, Series y) {}

    private Density() {}

    /** Scott's rule for the kernel, in units of the samples' σ, with one sample in ten taken as independent. */
    private static double bandwidth(int samples, int dimensions) {
        return Math.pow(samples / 10.0, -1.0 / (dimensions + 4));
    }

    private static double[][] covarianceInCells(Axis... axes) {
        return Moments.of(
                        IntStream.range(0, axes[0].samples.length)
                                .mapToObj(i -> Stream.of(axes)
                                        .mapToDouble(axis -> axis.cells(i))
                                        .toArray())
                                .toList(),
                        axes.length)
                .covariance();
    }

    /** One parameter's density, with its peak at 1. */
    public static Curve marginal(Axis axis) {
        double[] counts = new double[CELLS];
        IntStream.range(0, axis.samples.length)
                .map(axis::cell)
                .filter(cell -> cell >= 0)
                .forEach(cell -> counts[cell]++);
        double width = Math.max(1, 0.7 * bandwidth(axis.samples.length, 1) * Math.sqrt(covarianceInCells(axis)[0][0]));
        Series smooth = Series.generate(CELLS + 2, point -> {
            double sum = 0;
            double weights = 0;
            for (int cell = 0; cell < CELLS; cell++) {
                double weight = Math.exp(-0.5 * Math.pow((cell - point + 1) / width, 2));
                sum += weight * counts[cell];
                weights += weight;
            }
            return sum / weights;
        });
        double peak = DoubleStream.of(smooth.toArray()).max().orElseThrow();
        return new Curve(Series.generate(CELLS + 2, point -> axis.value(point - 1)), smooth.map(value -> value / peak));
    }

    /** For each share, the closed outlines of the densest region that holds that share of the samples. */
    public static List<List<Curve>> regions(Axis x, Axis y, double... shares) {
        double[][] density = smoothed(x, y);
        double[] atSamples = IntStream.range(0, x.samples.length)
                .mapToDouble(i -> x.cell(i) < 0 || y.cell(i) < 0 ? 0 : density[x.cell(i)][y.cell(i)])
                .sorted()
                .toArray();
        return DoubleStream.of(shares)
                .mapToObj(share -> Outlines.of(density, atSamples[(int) ((1 - share) * atSamples.length)]).stream()
                        .map(outline ->
                                new Curve(outline.x().map(x::value), outline.y().map(y::value)))
                        .toList())
                .toList();
    }

    /** The kernel has the samples' own tilt, so that a narrow ellipse stays narrow. */
    private static double[][] smoothed(Axis x, Axis y) {
        double[][] counts = new double[CELLS][CELLS];
        for (int i = 0; i < x.samples.length; i++) {
            if (x.cell(i) >= 0 && y.cell(i) >= 0) {
                counts[x.cell(i)][y.cell(i)]++;
            }
        }
        double[][] spread = covarianceInCells(x, y);
        double scale = Math.pow(0.7 * bandwidth(x.samples.length, 2), 2);
        double xx = scale * spread[0][0] + 0.5;
        double yy = scale * spread[1][1] + 0.5;
        double xy = scale * spread[0][1];
        int reach = (int) Math.min(CELLS, Math.ceil(3.5 * Math.sqrt(Math.max(xx, yy))));
        double[][] sums = new double[CELLS][CELLS];
        double[][] weights = new double[CELLS][CELLS];
        for (int di = -reach; di <= reach; di++) {
            for (int dj = -reach; dj <= reach; dj++) {
                double weight = Math.exp(-0.5 * (yy * di * di - 2 * xy * di * dj + xx * dj * dj) / (xx * yy - xy * xy));
                for (int i = Math.max(0, -di); i < Math.min(CELLS, CELLS - di); i++) {
                    for (int j = Math.max(0, -dj); j < Math.min(CELLS, CELLS - dj); j++) {
                        sums[i][j] += weight * counts[i + di][j + dj];
                        weights[i][j] += weight;
                    }
                }
            }
        }
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                sums[i][j] /= weights[i][j];
            }
        }
        return sums;
    }
}
