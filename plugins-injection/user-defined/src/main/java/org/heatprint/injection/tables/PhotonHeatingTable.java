package org.heatprint.injection.tables;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.PhotonHeatingModel;
import org.heatprint.api.Products;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Heat given straight to the photons, as d(Δρ/ρ)/dz against redshift. A positive value heats. */
@Component(service = PhotonHeatingModel.class)
public final class PhotonHeatingTable implements PhotonHeatingModel {
    static final Parameter<Table> FILE = Parameter.table("file")
            .summary("A table of z and d(Δρ/ρ)/dz, positive for heating; per ln(1+z) if its heading has dln");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "photon-heating-table",
                        "d(Δρ/ρ)/dz, from a file",
                        new Citation("Chluba 2013", "1304.6120"),
                        List.of(FILE, RateTable.COLUMN))
                .needing(Products.RANGE)
                .valid("Within the table; zero beyond it");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        Table table = p.get(FILE);
        int column = RateTable.column(table, p, inputs);
        Series values = table.column(column, Unit.ONE);
        boolean perEFold = table.heading(column).matches("(?i).*d[ _]?ln.*");
        return RateTable.rate(
                table,
                values,
                plasma ->
                        (perEFold ? 1 : 1 + plasma.z()) * plasma.hubble() * background.photonEnergyDensity(plasma.z()),
                inputs);
    }
}
