package org.heatprint.recombination.gas;

import java.util.Arrays;
import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.Trajectory;

/** An earlier history above {@code start}, and the solution of the rate equations below it. */
public final class GasHistory implements ThermalHistory {
    private final Background background;
    private final ThermalHistory early;
    private final double start;
    private final Trajectory late;
    private final List<Feature> features;

    GasHistory(Background background, ThermalHistory early, double start, Trajectory late, List<Feature> features) {
        this.background = background;
        this.early = early;
        this.start = start;
        this.late = late;
        this.features = features;
    }

    /** The variables of {@link GasEquations}, below the start. */
    double[] variables(double logA) {
        int step = late.stepAt(logA);
        double[] y = new double[3];
        Arrays.setAll(y, variable -> late.value(step, variable, logA));
        return y;
    }

    @Override
    public List<Feature> features() {
        return features;
    }

    @Override
    public double electronFraction(double z) {
        if (z >= start) {
            return early.electronFraction(z);
        }
        double logA = -Math.log(1 + z);
        int step = late.stepAt(logA);
        double hydrogen = 1 / (1 + Math.exp(-late.value(step, GasEquations.HYDROGEN, logA)));
        double helium = 1 / (1 + Math.exp(-late.value(step, GasEquations.HELIUM, logA)));
        return background.reionization().electronFraction(z, hydrogen + background.heliumToHydrogen() * helium);
    }

    @Override
    public double matterTemperature(double z) {
        if (z >= start) {
            return early.matterTemperature(z);
        }
        double logA = -Math.log(1 + z);
        return background.photonTemperature(z)
                * Math.exp(late.value(late.stepAt(logA), GasEquations.TEMPERATURE, logA));
    }
}
