package org.heatprint.distortions.heating;

import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.Heating;
import org.heatprint.api.Named;
import org.heatprint.api.Series;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Sheet;

/** The heating rates on one grid of redshifts, as JSON, a table and a plot. */
record HeatingTable(Series z, Series total, List<Named<Series>> sources) {

    static HeatingTable of(Heating heating) {
        Series z = heating.redshifts();
        List<Named<Series>> sources = heating.sources().stream()
                .map(source -> new Named<>(source.name(), z.map(source.value()::rate)))
                .toList();
        Series total = Series.generate(
                z.size(),
                i -> sources.stream()
                        .mapToDouble(source -> source.value().get(i))
                        .sum());
        return new HeatingTable(z, total, sources);
    }

    Data.Fields fields() {
        return Data.fields()
                .with("heating", Data.fields().with("z", z).with("total", total).with("sources", bySource()));
    }

    Sheet sheet() {
        // The headings say what the rates are per, so that the table can be read back as a source.
        Data.Fields columns = Data.fields().with("z", z).with("total_dq_dln1pz", total);
        for (Named<Series> source : sources) {
            columns = columns.with(source.name() + "_dq_dln1pz", source.value());
        }
        return new Sheet("heating", columns);
    }

    Figure figure() {
        Series onePlusZ = z.map(value -> 1 + value);
        List<Figure.Curve> curves =
                new ArrayList<>(List.of(new Figure.Curve("total", onePlusZ, total, Figure.Role.TOTAL)));
        sources.forEach(
                source -> curves.add(new Figure.Curve(source.name(), onePlusZ, source.value(), Figure.Role.PART)));
        return new Figure(
                "heating",
                "Heating of the photons",
                Figure.Axis.log("1 + z"),
                Figure.Axis.log("d(Δρ/ρ) / d ln(1+z)"),
                curves);
    }

    private Data.Fields bySource() {
        Data.Fields fields = Data.fields();
        for (Named<Series> source : sources) {
            fields = fields.with(source.name(), source.value());
        }
        return fields;
    }
}
