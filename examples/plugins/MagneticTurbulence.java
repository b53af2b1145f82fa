package example;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Feature;
import org.heatprint.api.InjectionModel;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * After recombination a tangled magnetic field drives turbulence, and its comoving energy decays as (1 + L/L₀)^(−m),
 * with L = (3/2) ln((1+z_dec)/(1+z)), L₀ = ln(1 + t_d/t_dec) and m = 2(n_B + 3)/(n_B + 5). The rate is the derivative
 * of that. All of it is heat, so use it with {@code deposition: heat}.
 */
@Component(service = InjectionModel.class)
public final class MagneticTurbulence implements InjectionModel {
    static final Parameter<Double> FIELD = Parameter.real("B", Unit.of("nG"))
            .summary("Comoving rms field at recombination")
            .range(0, 100)
            .orElse(1.0);
    static final Parameter<Double> INDEX = Parameter.real("n_B", Unit.ONE)
            .summary("Spectral index; -3 is scale invariant")
            .range(-3, 2)
            .orElse(-2.9);
    static final Parameter<Double> DECAY_TIME = Parameter.real("decay_time", Unit.ONE)
            .summary("t_d/t_dec: the Alfvén time of the smallest eddies over the age at recombination")
            .range(1e-3, 10)
            .orElse(0.05);

    private static final double DECOUPLING = 1088;
    private static final double VACUUM_PERMEABILITY = 1.25663706212e-6;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "magnetic-turbulence",
                        "Decaying turbulence of a primordial magnetic field",
                        new Citation("Sethi & Subramanian 2005", ""),
                        List.of(FIELD, INDEX, DECAY_TIME))
                .valid("In the matter era; leaves out ambipolar diffusion");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        double today = p.get(FIELD) * p.get(FIELD) / (2 * VACUUM_PERMEABILITY); // J/m³; the field arrives in tesla
        double m = 2 * (p.get(INDEX) + 3) / (p.get(INDEX) + 5);
        double first = Math.log1p(p.get(DECAY_TIME));
        InjectionRate rate = plasma -> {
            if (plasma.z() > DECOUPLING) {
                return 0;
            }
            double elapsed = 1.5 * Math.log((1 + DECOUPLING) / (1 + plasma.z()));
            double left = today * Math.pow(1 + plasma.z(), 4) * Math.pow(1 + elapsed / first, -m);
            return left * 1.5 * m * plasma.hubble() / (first + elapsed); // W/m³
        };
        return rate.withFeatures(Feature.edge(DECOUPLING));
    }
}
