package org.heatprint.thermalization;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.GreensFunction;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.osgi.service.component.annotations.Component;

/** The Green's function of the scenario's cosmology. It rests on the baseline history, so all models share it. */
@Component(service = Node.class)
public final class GreensFunctionNode implements Node<GreensFunction> {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "thermalization",
                        "The Green's function, from the linearised Kompaneets equation with emission",
                        new Citation("Chluba & Sunyaev 2012", "1109.6552"),
                        List.of())
                .needing(Products.BASELINE_HISTORY)
                .valid("|Δρ/ρ| < 0.01. No relativistic terms in the scattering: a few per cent in μ at z = 2e6");
    }

    @Override
    public Product<GreensFunction> product() {
        return Products.GREENS_FUNCTION;
    }

    @Override
    public GreensFunction bind(Parameters p, Inputs inputs) {
        return AdjointSweep.solve(inputs, inputs.get(Products.BASELINE_HISTORY), 1);
    }

    @Override
    public long bytes(GreensFunction value) {
        return ((ThermalResponse) value).bytes();
    }
}
