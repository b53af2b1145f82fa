package org.heatprint.anisotropies;

import java.util.List;
import org.heatprint.anisotropies.sight.TransferFunctions;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.ThermalHistory;
import org.osgi.service.component.annotations.Component;

/** The transfer functions of one thermal history. They do not depend on 𝒫(k), so a change of it reuses them. */
public abstract class TransferNode implements Node<TransferFunctions> {
    static final Product<TransferFunctions> INJECTED = Product.of("transfer-functions", TransferFunctions.class);
    static final Product<TransferFunctions> BASELINE =
            Product.of("baseline-transfer-functions", TransferFunctions.class);

    private final Product<TransferFunctions> product;
    private final Product<ThermalHistory> history;
    private final String which;

    /** Under the scenario's injection. */
    @Component(service = Node.class)
    public static final class Injected extends TransferNode {
        public Injected() {
            super(INJECTED, Products.THERMAL_HISTORY, "under the scenario's injection");
        }
    }

    /** With no injection. */
    @Component(service = Node.class)
    public static final class Baseline extends TransferNode {
        public Baseline() {
            super(BASELINE, Products.BASELINE_HISTORY, "with no injection");
        }
    }

    private TransferNode(Product<TransferFunctions> product, Product<ThermalHistory> history, String which) {
        this.product = product;
        this.history = history;
        this.which = which;
    }

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        product.name(),
                        "The perturbations and their line-of-sight integrals, " + which,
                        new Citation("Seljak & Zaldarriaga 1996", "astro-ph/9603033"),
                        List.of())
                .needing(history, Products.RANGE, PrecisionNode.PRECISION)
                .valid("Scalar adiabatic modes in a flat universe with a cosmological constant");
    }

    @Override
    public Product<TransferFunctions> product() {
        return product;
    }

    @Override
    public TransferFunctions bind(Parameters p, Inputs inputs) {
        return new TransferFunctions(
                inputs.background(),
                inputs.get(history),
                inputs.get(Products.RANGE).lMax(),
                inputs.get(PrecisionNode.PRECISION),
                inputs);
    }

    @Override
    public long bytes(TransferFunctions transfer) {
        return transfer.bytes();
    }
}
