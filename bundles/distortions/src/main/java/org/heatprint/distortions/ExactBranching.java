package org.heatprint.distortions;

import java.util.List;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** Branching ratios fitted to the full Green's function. The spectrum keeps the whole residual. */
@Component(service = BranchingModel.class)
public final class ExactBranching implements BranchingModel {
    static final Citation SOURCE = new Citation("Chluba & Jeong 2014", "1306.5751");

    /** The ratios, with what they leave over. */
    record Exact(Projection projection, PrincipalComponents components) implements Branching {
        @Override
        public double temperatureShift(double z) {
            return projection.temperatureShift(z);
        }

        @Override
        public double y(double z) {
            return projection.y(z);
        }

        @Override
        public double mu(double z) {
            return projection.mu(z);
        }
    }

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "exact", "The full Green's function, projected in the detector's channels", SOURCE, List.of())
                .needing(Projection.PRODUCT, PrincipalComponents.PRODUCT)
                .valid("Needs three distinct channels. μ and y depend on the detector");
    }

    @Override
    public Branching bind(Parameters p, Inputs inputs) {
        return new Exact(inputs.get(Projection.PRODUCT), inputs.get(PrincipalComponents.PRODUCT));
    }
}
