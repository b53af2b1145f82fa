package org.heatprint.api;

import java.util.List;
import java.util.stream.Stream;

/** An injection source under its name in the scenario, with the recipe that deposits its energy. */
public record Injection(String name, InjectionRate rate, Deposition deposition) {
    /** The features of the rate and of the recipe. */
    public List<Feature> features() {
        return Stream.concat(rate.features().stream(), deposition.features().stream())
                .toList();
    }
}
