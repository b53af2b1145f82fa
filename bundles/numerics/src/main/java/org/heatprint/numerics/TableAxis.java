package org.heatprint.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Feature;
import org.heatprint.api.InputException;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.report.Format;

/** The first column of a user's table, put in order. Rows may come in any order; repeated abscissae are averaged. */
public final class TableAxis {
    /** In the logarithm: no integrator here takes longer steps. */
    private static final double REACH = 0.06;

    private final Table table;
    private final double[] positions;
    private final List<List<Integer>> rows;

    /** {@code positions} has each row's place on the axis, and is NaN or infinite where it has none. */
    public TableAxis(Table table, Series positions, String name, Consumer<String> warn) {
        this.table = table;
        SortedMap<Double, List<Integer>> sorted = new TreeMap<>();
        for (int row = 0; row < table.rows(); row++) {
            if (!Double.isFinite(positions.get(row))) {
                throw new InputException(
                        table.location(row),
                        name + " = " + Format.exact(table.column(0).get(row)) + " is impossible.",
                        "The first column must hold " + name + " itself, and not its logarithm.");
            }
            sorted.computeIfAbsent(positions.get(row) + 0.0, key -> new ArrayList<>())
                    .add(row);
        }
        if (sorted.size() < 2) {
            throw new InputException(
                    table.location(0), "The table has only one value of " + name + ".", "Give at least two.");
        }
        this.positions =
                sorted.keySet().stream().mapToDouble(position -> position).toArray();
        this.rows = List.copyOf(sorted.values());
        if (rows.size() < table.rows()) {
            warn.accept((table.rows() - rows.size()) + " row(s) of the table repeat an earlier " + name
                    + ", and are averaged with it.");
        }
    }

    /** An axis of ln(1+z). The first column holds z, or 1+z if its heading says so. */
    public static TableAxis ofRedshift(Table table, Consumer<String> warn) {
        String heading = table.heading(0).toLowerCase(Locale.ROOT).replaceAll("[\\s()]", "");
        if (heading.matches("t|time.*|age.*|a|(log|ln).*|d?q.*|.*rate.*")) {
            throw new InputException(
                    table.location(0),
                    "The first column is headed '" + table.heading(0) + "', and must be the redshift.",
                    "Put z, or 1+z, first.");
        }
        double offset = heading.matches("1\\+z|z\\+1|rs|(one_?plus_?|1p)z|zp1") ? 0 : 1;
        return new TableAxis(
                table,
                table.column(0).map(value -> value + offset < 1 ? Double.NaN : Math.log(value + offset)),
                offset == 0 ? "1+z" : "z",
                warn);
    }

    /** A column of the table as a curve, in the logarithm where it can be. */
    public Interpolant curve(Series column) {
        return Interpolant.inLogarithm(
                positions,
                rows.stream()
                        .mapToDouble(
                                same -> same.stream().mapToDouble(column::get).sum() / same.size())
                        .toArray());
    }

    /** The same, for a column that cannot be negative. */
    public Interpolant nonNegativeCurve(Series column, String name) {
        for (int row = 0; row < column.size(); row++) {
            if (column.get(row) < 0) {
                throw new InputException(
                        table.location(row),
                        name + " = " + Format.exact(column.get(row)) + " is negative.",
                        "Give the value itself, and not its logarithm.");
            }
        }
        return curve(column);
    }

    /** The features of a curve on an axis of ln(1+z). */
    public static List<Feature> redshiftFeatures(Interpolant curve) {
        return features(curve, Math::expm1);
    }

    /** The features of a curve, given the inverse of its axis. */
    public static List<Feature> features(Interpolant curve, DoubleUnaryOperator position) {
        return curve.landmarks(REACH).map(position).mapToObj(Feature::edge).toList();
    }

    /** The span of a curve on an axis of ln(1+z), in words. */
    public static String redshiftSpan(Interpolant curve) {
        return "z = " + Format.rounded(Math.expm1(curve.first())) + " to " + Format.rounded(Math.expm1(curve.last()));
    }
}
