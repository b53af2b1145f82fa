package org.heatprint.injection.tables;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InjectionModel;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Products;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Injected power per volume against redshift. It goes through deposition like any other. */
@Component(service = InjectionModel.class)
public final class HeatingTable implements InjectionModel {
    static final Parameter<Table> FILE = Parameter.table("file").summary("A table of z and the injected power (W/m³)");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "heating-table",
                        "Injected power per volume, from a file",
                        new Citation("Lucca et al. 2019", "1910.04619"),
                        List.of(FILE, RateTable.COLUMN))
                .needing(Products.RANGE)
                .valid("Within the table; zero beyond it");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        Table table = p.get(FILE);
        int column = RateTable.column(table, p, inputs);
        Series power = table.column(column, Unit.of("W/m^3"));
        if (table.heading(column).matches("(?i).*[_/]d(z|ln).*")) {
            throw new InputException(
                    table.location(0),
                    "The column '" + table.heading(column) + "' is a rate per redshift, and not a power per volume.",
                    "Read it with the model photon-heating-table.");
        }
        return RateTable.rate(table, power, plasma -> 1, inputs);
    }
}
