package org.heatprint.distortions;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.osgi.service.component.annotations.Component;

/** Fits the three classic shapes to the Green's function in the detector's channels. */
@Component(service = Node.class)
public final class ProjectionNode implements Node<Projection> {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "projection",
                        "The Green's function split into g, y, μ and a residual",
                        ExactBranching.SOURCE,
                        List.of())
                .needing(Products.GREENS_FUNCTION, Products.DETECTOR, Channels.PRODUCT);
    }

    @Override
    public Product<Projection> product() {
        return Projection.PRODUCT;
    }

    @Override
    public Projection bind(Parameters p, Inputs inputs) {
        try {
            return new Projection(inputs.get(Products.GREENS_FUNCTION), inputs.get(Channels.PRODUCT), inputs::warn);
        } catch (InputException fault) {
            throw fault.at(inputs.locationOf(Products.DETECTOR));
        }
    }

    @Override
    public long bytes(Projection projection) {
        return projection.bytes();
    }
}
