package org.heatprint.anisotropies.dissipation;

import java.util.List;
import org.heatprint.anisotropies.PrecisionNode;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.osgi.service.component.annotations.Component;

/** The part of the full dissipation rate that does not depend on 𝒫(k). */
@Component(service = Node.class)
public final class KernelNode implements Node<DissipationKernel> {
    static final Product<DissipationKernel> KERNEL = Product.of("dissipation-kernel", DissipationKernel.class);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "dissipation-kernel",
                        "The heat from each Fourier mode, by the Boltzmann hierarchy",
                        new Citation("Chluba, Khatri & Sunyaev 2012", "1202.0057"),
                        List.of())
                .needing(Products.THERMAL_HISTORY, PrecisionNode.PRECISION);
    }

    @Override
    public Product<DissipationKernel> product() {
        return KERNEL;
    }

    @Override
    public DissipationKernel bind(Parameters p, Inputs inputs) {
        return new DissipationKernel(
                inputs.background(), inputs.get(Products.THERMAL_HISTORY), inputs.get(PrecisionNode.PRECISION), inputs);
    }

    @Override
    public long bytes(DissipationKernel kernel) {
        return kernel.bytes();
    }
}
