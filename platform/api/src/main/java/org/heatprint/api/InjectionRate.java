package org.heatprint.api;

import java.util.List;

/** Power per volume as a pure function of the plasma, from z = 1e9 (or its earliest feature) to today. */
@FunctionalInterface
public interface InjectionRate {
    /** dE/dt dV, in W/m³. */
    double power(Plasma plasma);

    /** Jumps, and peaks narrower than a few per cent in redshift. */
    default List<Feature> features() {
        return List.of();
    }

    /** This rate with the given features declared. */
    default InjectionRate withFeatures(Feature... declared) {
        InjectionRate rate = this;
        List<Feature> features = List.of(declared);
        return new InjectionRate() {
            @Override
            public double power(Plasma plasma) {
                return rate.power(plasma);
            }

            @Override
            public List<Feature> features() {
                return features;
            }
        };
    }
}
