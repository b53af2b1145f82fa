package org.heatprint.injection.tables;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Plasma;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.Products;
import org.heatprint.api.Range;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Interpolant;
import org.heatprint.numerics.TableAxis;

/** One column of a table against redshift. It is zero beyond the table's ends. */
final class RateTable {
    static final Parameter<Integer> COLUMN = Parameter.integer("column")
            .summary("Which column holds the rate, counted from 1; 2 if left out")
            .range(2, 1000)
            .optional();

    /** An end above this share of the largest Δρ/ρ per e-fold is a cut that the user should know of. */
    private static final double NOTICEABLE = 1e-3;

    private RateTable() {}

    /** The index of the rate's column. */
    static int column(Table table, Parameters p, Inputs inputs) {
        if (!p.has(COLUMN) && table.columns() > 2) {
            inputs.warn("The table has " + table.columns()
                    + " columns, and the second is read as the rate. The key column picks another.");
        }
        return p.has(COLUMN) ? p.get(COLUMN) - 1 : 1;
    }

    /** The rate in W/m³: the column's value times {@code toPower}. */
    static InjectionRate rate(Table table, Series values, ToDoubleFunction<Plasma> toPower, Inputs inputs) {
        Interpolant curve = TableAxis.ofRedshift(table, inputs::warn).curve(values);
        Background background = inputs.background();
        DoubleUnaryOperator perEFold = s -> {
            Plasma plasma = new PlasmaState(background).at(Math.expm1(s));
            return Math.abs(curve.at(s) * toPower.applyAsDouble(plasma))
                    / (background.photonEnergyDensity(plasma.z()) * plasma.hubble());
        };
        double noticeable =
                NOTICEABLE * DoubleStream.of(curve.nodes()).map(perEFold).max().orElseThrow();
        Range range = inputs.get(Products.RANGE);
        if ((curve.first() > Math.log1p(range.zMin()) + 1e-6 && perEFold.applyAsDouble(curve.first()) > noticeable)
                || (curve.last() < Math.log1p(range.zMax()) - 1e-6
                        && perEFold.applyAsDouble(curve.last()) > noticeable)) {
            inputs.warn("The table covers " + TableAxis.redshiftSpan(curve)
                    + " and has not died away at its ends, while heating counts from z = " + Format.exact(range.zMin())
                    + " to " + Format.exact(range.zMax()) + ". Beyond the table the rate is taken as zero.");
        }
        InjectionRate rate = plasma -> {
            double s = Math.log(1 + plasma.z());
            return s < curve.first() || s > curve.last() ? 0 : curve.at(s) * toPower.applyAsDouble(plasma);
        };
        return rate.withFeatures(TableAxis.redshiftFeatures(curve).toArray(Feature[]::new));
    }
}
