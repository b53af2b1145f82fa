package org.heatprint.detectors.foregrounds;

import org.heatprint.api.Citation;
import org.heatprint.api.Parameter;
import org.heatprint.api.Unit;

/** What the foregrounds share. Their shapes and default values are those of Abitbol et al. 2017. */
final class Abitbol {
    static final Citation SOURCE = new Citation("Abitbol et al. 2017", "1705.01534");

    private Abitbol() {}

    /** The factor in front of a spectrum. A poorly constrained fit may take it below zero. */
    static Parameter<Double> amplitude(String summary, double value) {
        return Parameter.real("A", Unit.JY_PER_SR)
                .summary(summary)
                .range(-1e12, 1e12)
                .orElse(value);
    }
}
