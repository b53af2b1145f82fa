package org.heatprint.distortions.approximate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** All heat goes to y below z_μy; above it J_μ = f(z) and J_g = 1 − f(z). */
@Component(service = BranchingModel.class)
public final class SharpSoft implements BranchingModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "sharp-soft",
                        "A step at z_μy = 5e4, and the visibility function at z_th",
                        Eras.SOURCE,
                        List.of())
                .valid(Eras.VALIDITY);
    }

    @Override
    public Branching bind(Parameters p, Inputs inputs) {
        DoubleUnaryOperator visibility = Eras.visibility(inputs.background());
        return Eras.scheme(
                z -> z < Eras.MU_TO_Y ? 1 : visibility.applyAsDouble(z),
                z -> z < Eras.MU_TO_Y ? 1 : 0,
                z -> z < Eras.MU_TO_Y ? 0 : 1,
                Eras.MU_TO_Y);
    }
}
