package org.heatprint.multilevel.lines;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Signal;
import org.heatprint.api.SignalModel;
import org.heatprint.api.Unit;
import org.osgi.service.component.annotations.Component;

/** The lines and continua that hydrogen and helium emit as they recombine, for the scenario's own thermal history. */
@Component(service = SignalModel.class)
public final class RecombinationLines implements SignalModel {
    static final Citation CITATION = new Citation("Ali-Haïmoud 2013", "1211.4031");

    static final Parameter<Double> AMPLITUDE = Parameter.real("amplitude", Unit.ONE)
            .summary("A factor on the predicted spectrum, for forecasts of its detection")
            .range(-1e6, 1e6)
            .orElse(1.0);
    static final Parameter<String> SPECIES =
            Parameter.choice("species", "all", "HI", "HeI", "HeII").summary("Whose photons are counted");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "recombination-lines",
                        "The cosmological recombination radiation of hydrogen and helium",
                        CITATION,
                        List.of(AMPLITUDE, SPECIES))
                .needing(LineSpectra.PRODUCT)
                .valid("Above 1 GHz, from z > 20. The atoms see a blackbody, and do not collide");
    }

    @Override
    public Signal bind(Parameters p, Inputs inputs) {
        LineSpectra spectra = inputs.get(LineSpectra.PRODUCT);
        DoubleUnaryOperator chosen = switch (p.get(SPECIES)) {
            case "HI" -> spectra.hydrogen();
            case "HeI" -> spectra.neutralHelium();
            case "HeII" -> spectra.ionizedHelium();
            default ->
                frequency -> spectra.hydrogen().applyAsDouble(frequency)
                        + spectra.neutralHelium().applyAsDouble(frequency)
                        + spectra.ionizedHelium().applyAsDouble(frequency);
        };
        double amplitude = p.get(AMPLITUDE);
        return new Signal(frequency -> amplitude * chosen.applyAsDouble(frequency), 0, 0);
    }
}
