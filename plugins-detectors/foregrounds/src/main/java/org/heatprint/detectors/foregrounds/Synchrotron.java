package org.heatprint.detectors.foregrounds;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** I = A (ν/ν₀)^α [1 + ½ ω ln²(ν/ν₀)], with ν₀ = 100 GHz. Radio surveys give A and α to 10%. */
@Component(service = ForegroundModel.class)
public final class Synchrotron implements ForegroundModel {
    static final Parameter<Double> AMPLITUDE =
            Abitbol.amplitude("Intensity at 100 GHz", 288).knownTo(0.1);
    static final Parameter<Double> ALPHA = Parameter.real("alpha", Unit.ONE)
            .summary("Spectral index α")
            .range(-5, 5)
            .knownTo(0.1)
            .orElse(-0.82);
    static final Parameter<Double> OMEGA = Parameter.real("omega", Unit.ONE)
            .summary("Curvature ω, the variance of α over the sky")
            .range(-100, 100)
            .orElse(0.2);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "synchrotron",
                        "The Galaxy's synchrotron emission, as a curved power law",
                        Abitbol.SOURCE,
                        List.of(AMPLITUDE, ALPHA, OMEGA))
                .valid("A moment expansion about 100 GHz, to second order");
    }

    @Override
    public Foreground bind(Parameters p, Inputs inputs) {
        double amplitude = p.get(AMPLITUDE);
        double alpha = p.get(ALPHA);
        double omega = p.get(OMEGA);
        return frequency -> {
            double u = Math.log(frequency / 100e9);
            return amplitude * Math.exp(alpha * u) * (1 + omega * u * u / 2);
        };
    }
}
