package org.heatprint.injection.darkmatter;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InjectionModel;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Annihilation of the smooth dark matter in the s-wave: Q = p_ann ρ_cdm² (Lucca et al. 2019, section 2.4.4). */
@Component(service = InjectionModel.class)
public final class DarkMatterAnnihilation implements InjectionModel {
    static final Parameter<Double> P_ANN = Parameter.real("p_ann", Unit.of("cm^3/s/GeV"))
            .summary("f²⟨σv⟩/mc², for a self-conjugate particle that is a share f of the dark matter")
            .range(0, 1e-19)
            .logarithmic()
            .alsoQuotedIn(Unit.of("m^3/s/kg"))
            .orElse(3.2e-28);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "dm-annihilation",
                        "Annihilation of the dark matter",
                        new Citation("Lucca et al. 2019", "1910.04619"),
                        List.of(P_ANN))
                .valid("After freeze-out");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        double efficiency = p.get(P_ANN); // m³/s/J
        return plasma -> {
            double density = background.cdmEnergyDensity(plasma.z());
            return efficiency * density * density;
        };
    }
}
