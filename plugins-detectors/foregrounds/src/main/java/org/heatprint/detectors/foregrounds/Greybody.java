package org.heatprint.detectors.foregrounds;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.PLANCK;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Unit;

/** Thermal emission of grains: I = A X^(β+3)/(e^X − 1), with X = hν/k_B T. */
final class Greybody {
    private final Parameter<Double> amplitude;
    private final Parameter<Double> beta;
    private final Parameter<Double> temperature;

    /** Takes the defaults, in Jy/sr and K. */
    Greybody(double amplitude, double beta, double temperature) {
        this.amplitude = Abitbol.amplitude("Amplitude", amplitude);
        this.beta = Parameter.real("beta", Unit.ONE)
                .summary("Index β of the emissivity")
                .range(-2, 5)
                .orElse(beta);
        this.temperature = Parameter.real("T", Unit.KELVIN)
                .summary("Temperature of the grains")
                .range(2, 200)
                .orElse(temperature);
    }

    Descriptor descriptor(String id, String summary) {
        return new Descriptor(id, summary, Abitbol.SOURCE, List.of(amplitude, beta, temperature))
                .valid("One temperature for the whole sky, up to about 3 THz");
    }

    Foreground bind(Parameters p) {
        double a = p.get(amplitude);
        double power = p.get(beta) + 3;
        double xPerHertz = PLANCK / (BOLTZMANN * p.get(temperature));
        return frequency -> a * Math.pow(xPerHertz * frequency, power) / Math.expm1(xPerHertz * frequency);
    }
}
