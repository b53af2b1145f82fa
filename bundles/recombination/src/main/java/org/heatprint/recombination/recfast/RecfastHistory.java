package org.heatprint.recombination.recfast;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.Trajectory;

/** The ionized era above {@code start}, and the solution of the rate equations below it. */
record RecfastHistory(Background background, IonizedEra early, double start, Trajectory late, List<Feature> features)
        implements ThermalHistory {

    @Override
    public double electronFraction(double z) {
        if (z >= start) {
            return early.electronFraction(z);
        }
        double logA = -Math.log(1 + z);
        int step = late.stepAt(logA);
        double hydrogen = 1 / (1 + Math.exp(-late.value(step, RateEquations.HYDROGEN, logA)));
        double helium = 1 / (1 + Math.exp(-late.value(step, RateEquations.HELIUM, logA)));
        return background.reionization().electronFraction(z, hydrogen + background.heliumToHydrogen() * helium);
    }

    @Override
    public double matterTemperature(double z) {
        if (z >= start) {
            return early.matterTemperature(z);
        }
        double logA = -Math.log(1 + z);
        return background.photonTemperature(z)
                * Math.exp(late.value(late.stepAt(logA), RateEquations.TEMPERATURE, logA));
    }
}
