package org.heatprint.anisotropies.dissipation;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.osgi.service.component.annotations.Component;

/** Q = 4 κ̇ ρ_γ ∫ dln k 𝒫(k) [(v_γ − v_b)²/3 + 9Θ₂²/2 − Θ₂(Θ₀ᴾ + Θ₂ᴾ)/2 + Σ_(l≥3) (2l+1) Θ_l²]. */
@Component(service = Node.class)
public final class DissipationNode implements Node<InjectionRate> {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "dissipation",
                        "The complete heating rate from the damping of the perturbations",
                        new Citation("Lucca et al. 2019", "1910.04619"),
                        List.of())
                .needing(KernelNode.KERNEL, Products.PRIMORDIAL, Products.RANGE)
                .valid("z ≤ 3e5");
    }

    @Override
    public Product<InjectionRate> product() {
        return Products.DISSIPATION;
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        return inputs.get(KernelNode.KERNEL)
                .rate(
                        inputs.background(),
                        inputs.get(Products.PRIMORDIAL),
                        inputs.get(Products.RANGE).zMax());
    }

    @Override
    public long bytes(InjectionRate rate) {
        return 400_000; // it holds the kernel's timeline
    }
}
