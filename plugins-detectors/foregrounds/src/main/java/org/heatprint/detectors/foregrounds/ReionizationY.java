package org.heatprint.detectors.foregrounds;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Shape;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** I = y Y(ν): the Compton distortion of reionization and of groups and clusters, which hides any earlier y. */
@Component(service = ForegroundModel.class)
public final class ReionizationY implements ForegroundModel {
    static final Parameter<Double> Y =
            Parameter.real("y", Unit.ONE).summary("Compton y").range(-1, 1).orElse(1.77e-6);

    @Override
    public Descriptor descriptor() {
        return new Descriptor("reionization-y", "A free y from reionization and structure", Abitbol.SOURCE, List.of(Y))
                .valid("Without the relativistic correction, which the source sz has");
    }

    @Override
    public boolean survivesCleaning() {
        return true;
    }

    @Override
    public Foreground bind(Parameters p, Inputs inputs) {
        double y = p.get(Y);
        double temperature = inputs.background().cosmology().cmbTemperature();
        return frequency -> y * Shape.Y.intensity(frequency, temperature);
    }
}
