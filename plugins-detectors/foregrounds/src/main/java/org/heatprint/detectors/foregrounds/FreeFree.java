package org.heatprint.detectors.foregrounds;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** I = A [1 + ln(1 + (ν_ff/ν)^(√3/π))], the Gaunt factor of optically thin gas at 7000 K. */
@Component(service = ForegroundModel.class)
public final class FreeFree implements ForegroundModel {
    static final Parameter<Double> AMPLITUDE = Abitbol.amplitude("Amplitude", 300);

    /** ν_ff for 7000 K, in Hz. */
    private static final double KNEE = 4729e9;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "free-free", "Bremsstrahlung of the Galaxy's ionized gas", Abitbol.SOURCE, List.of(AMPLITUDE))
                .valid("Optically thin gas at 7000 K");
    }

    @Override
    public Foreground bind(Parameters p, Inputs inputs) {
        double amplitude = p.get(AMPLITUDE);
        return frequency -> amplitude * (1 + Math.log1p(Math.pow(KNEE / frequency, Math.sqrt(3) / Math.PI)));
    }
}
