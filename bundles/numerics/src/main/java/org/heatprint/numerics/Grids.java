package org.heatprint.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.heatprint.api.Feature;
import org.heatprint.api.Series;

/** Ways to place points on an axis. */
public final class Grids {
    /** In standard deviations. Past the last, a Gaussian has under 1e-15 of its area. */
    private static final double[] AROUND_A_PEAK = {-8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 8};

    private static final double SAME_POINT = 1e-10;
    private static final double TABLE_TOLERANCE = 1e-4;
    private static final int TABLE_HALVINGS = 10;

    private Grids() {}

    /** The index of the cell of an ascending grid that holds x; the nearest cell if none does. */
    public static int cell(double[] grid, double x) {
        int low = 0;
        int high = grid.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (grid[middle] <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The index of the point of an ascending grid that is nearest to x. */
    public static int nearest(double[] grid, double x) {
        int cell = cell(grid, x);
        return cell + 1 < grid.length && grid[cell + 1] - x < x - grid[cell] ? cell + 1 : cell;
    }

    /** How far back a source with these features may be asked for its rate. */
    public static double earliestRedshift(List<Feature> features) {
        return features.stream().mapToDouble(feature -> 2 * feature.position()).reduce(1e9, Math::max);
    }

    /** Even points, both ends included. */
    public static double[] even(double from, double to, int count) {
        double[] points = new double[count];
        Arrays.setAll(points, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return points;
    }

    /** The ends of an interval in ln(1+z), and the points within it where an integrator must stop. */
    public static double[] redshiftBreaks(double from, double to, List<Feature> features) {
        return breaks(from, to, features, z -> Math.log(1 + z));
    }

    /** The same on any axis, given the axis's value at a feature's position. */
    public static double[] breaks(double from, double to, List<Feature> features, DoubleUnaryOperator axis) {
        double[] points = new double[features.size() * AROUND_A_PEAK.length + 2];
        int count = 0;
        for (Feature feature : features) {
            double centre = axis.applyAsDouble(feature.position());
            for (double offset : AROUND_A_PEAK) {
                points[count++] = centre + offset * feature.width();
            }
        }
        double[] inner = Arrays.copyOf(points, count);
        Arrays.sort(inner);
        points[0] = from;
        count = 1;
        for (double point : inner) {
            if (point > points[count - 1] + SAME_POINT && point < to - SAME_POINT) {
                points[count++] = point;
            }
        }
        points[count] = to;
        return Arrays.copyOf(points, count + 1);
    }

    /** Cuts each interval between the breaks into equal parts no longer than {@code step}. */
    public static double[] subdivide(double[] breaks, double step) {
        DoubleStream.Builder points = DoubleStream.builder().add(breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            double[] parts = even(breaks[i - 1], breaks[i], 1 + (int) Math.ceil((breaks[i] - breaks[i - 1]) / step));
            for (int j = 1; j < parts.length; j++) {
                points.add(parts[j]);
            }
        }
        return points.build().toArray();
    }

    /**
     * Redshifts for a table that its reader will interpolate by cubics. Cells are halved until each function is
     * recovered to 1e-4, or to 1e-10 of its largest value; a jump stops that after ten halvings.
     */
    public static Series tableRedshifts(
            double zLow, double zHigh, List<Feature> features, List<DoubleUnaryOperator> functions) {
        double[] grid = subdivide(redshiftBreaks(Math.log(1 + zLow), Math.log(1 + zHigh), features), 0.025);
        if (grid.length < 4) {
            grid = even(grid[0], grid[grid.length - 1], 4);
        }
        Arrays.setAll(grid, mapping(grid, s -> Math.exp(s) - 1));
        grid[0] = zLow;
        grid[grid.length - 1] = zHigh;
        for (int pass = 0; pass < TABLE_HALVINGS; pass++) {
            double[] finer = halveWhereNeeded(grid, functions);
            if (finer.length == grid.length) {
                break;
            }
            grid = finer;
        }
        return Series.of(grid);
    }

    private static double[] halveWhereNeeded(double[] grid, List<DoubleUnaryOperator> functions) {
        boolean[] halve = new boolean[grid.length];
        Stencil cubic = new Stencil(grid, 4);
        double[] values = new double[grid.length];
        for (DoubleUnaryOperator function : functions) {
            Arrays.setAll(values, mapping(grid, function));
            double floor = 1e-10 * Arrays.stream(values).map(Math::abs).max().orElse(0);
            for (int i = 1; i < grid.length; i++) {
                double middle = (grid[i - 1] + grid[i]) / 2;
                double truth = function.applyAsDouble(middle);
                halve[i] |= Math.abs(cubic.at(middle).read(values) - truth) > TABLE_TOLERANCE * Math.abs(truth) + floor;
            }
        }
        DoubleStream.Builder finer = DoubleStream.builder();
        for (int i = 0; i < grid.length; i++) {
            if (halve[i]) {
                finer.add((grid[i - 1] + grid[i]) / 2);
            }
            finer.add(grid[i]);
        }
        return finer.build().toArray();
    }

    private static IntToDoubleFunction mapping(double[] grid, DoubleUnaryOperator function) {
        return i -> function.applyAsDouble(grid[i]);
    }
}
