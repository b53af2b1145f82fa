package org.heatprint.distortions.approximate;

import java.util.List;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** The fits of Chluba 2013 to the Green's function. They do not sum to one. */
@Component(service = BranchingModel.class)
public final class SoftSoft implements BranchingModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "soft-soft",
                        "Smooth fits for both transitions",
                        new Citation("Chluba 2013", "1304.6120"),
                        List.of())
                .valid(Eras.VALIDITY);
    }

    @Override
    public Branching bind(Parameters p, Inputs inputs) {
        return Eras.scheme(
                Eras.visibility(inputs.background()), Eras::softY, z -> 1 - Math.exp(-Math.pow((1 + z) / 5.8e4, 1.88)));
    }
}
