package org.heatprint.multilevel;

import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.heatprint.multilevel.atomic.EffectiveRates;
import org.osgi.service.component.annotations.Component;

/** The output {@code transfer-correction}: the table that the fast mode reads, for the scenario's cosmology. */
@Component(service = Node.class)
public final class CorrectionNode implements Output<Correction> {
    private static final Product<Correction> PRODUCT = Product.of("transfer-correction", Correction.class);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "transfer-correction",
                "What radiative transfer adds to hydrogen's decay rates: the table behind multilevel's fast mode",
                new Citation("Lee & Ali-Haïmoud 2020", "2007.14114"),
                List.of());
    }

    @Override
    public Product<Correction> product() {
        return PRODUCT;
    }

    @Override
    public Correction bind(Parameters p, Inputs inputs) {
        return Correction.compute(inputs.background());
    }

    @Override
    public Data.Fields fields(Correction correction) {
        return Data.fields().with("transfer_correction", columns(correction));
    }

    @Override
    public String summary(Correction correction) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("T_γ [K]", "from 2s", "from 2p")));
        for (int i = 20; i < correction.temperatures().size() - 20; i += 20) {
            rows.add(List.of(
                    Format.rounded(correction.temperatures().get(i)),
                    Format.rounded(1 + correction.boosts().get(EffectiveRates.S).get(i)),
                    Format.rounded(1 + correction.boosts().get(EffectiveRates.P).get(i))));
        }
        return "Net decay rate to the ground state, over Sobolev's\n" + Format.columns(rows, 0);
    }

    @Override
    public List<Sheet> tables(Correction correction) {
        return List.of(new Sheet(Correction.NAME, columns(correction)));
    }

    private static Data.Fields columns(Correction correction) {
        Data.Fields fields = Data.fields();
        for (int i = 0; i < Correction.HEADINGS.size(); i++) {
            fields =
                    fields.with(Correction.HEADINGS.get(i), correction.columns().get(i));
        }
        return fields;
    }
}
