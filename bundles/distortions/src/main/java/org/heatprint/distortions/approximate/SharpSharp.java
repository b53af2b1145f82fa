package org.heatprint.distortions.approximate;

import java.util.List;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** All heat goes to y below z_μy, to μ up to z_th, and to the temperature above that. */
@Component(service = BranchingModel.class)
public final class SharpSharp implements BranchingModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor("sharp-sharp", "Steps at z_μy = 5e4 and at z_th", Eras.SOURCE, List.of())
                .valid(Eras.VALIDITY);
    }

    @Override
    public Branching bind(Parameters p, Inputs inputs) {
        double edge = Eras.thermalization(inputs.background());
        return Eras.scheme(
                z -> z < edge ? 1 : 0,
                z -> z < Eras.MU_TO_Y ? 1 : 0,
                z -> z < Eras.MU_TO_Y ? 0 : 1,
                Eras.MU_TO_Y,
                edge);
    }
}
