package org.heatprint.distortions.approximate;

import java.util.List;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** The soft J_y, with J_μ = (1 − J_y) f(z) so that energy is conserved. */
@Component(service = BranchingModel.class)
public final class SoftSoftConserving implements BranchingModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor("soft-soft-cons", "Smooth fits that conserve energy", Eras.SOURCE, List.of())
                .valid(Eras.VALIDITY);
    }

    @Override
    public Branching bind(Parameters p, Inputs inputs) {
        return Eras.scheme(Eras.visibility(inputs.background()), Eras::softY, z -> 1 - Eras.softY(z));
    }
}
