package org.heatprint.recombination.gas;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Constants;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.Feature;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.Recombination;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.Grids;
import org.jspecify.annotations.Nullable;

/** A backend that does not solve the gas again for sources that are over before the first atom forms. */
public final class EarlySources implements Recombination {
    /** In K for each nucleus and e-fold. The gas is never colder than 0.01 K, so this changes it by under 1e-10. */
    private static final double NEGLIGIBLE = 1e-12;

    /** In ln(1+z): finer than the equations' own longest step, so that it misses nothing that they would find. */
    private static final double STEP = 0.04;

    private final Background background;
    private final Recombination backend;
    private final double start;
    private @Nullable ThermalHistory undisturbed;

    /** The backend's history must be the {@link IonizedEra} until that ends. */
    public EarlySources(Background background, Recombination backend) {
        this.background = background;
        this.backend = backend;
        start = IonizedEra.END_TEMPERATURE / background.cosmology().cmbTemperature() - 1;
    }

    private synchronized ThermalHistory undisturbed() {
        if (undisturbed == null) {
            undisturbed = backend.solve(DepositedPower.NONE);
        }
        return undisturbed;
    }

    @Override
    public ThermalHistory solve(DepositedPower power) {
        if (power == DepositedPower.NONE) {
            return undisturbed();
        }
        return isOver(power)
                ? new Joined(new IonizedEra(background, power), start, undisturbed(), power.features())
                : backend.solve(power);
    }

    private boolean isOver(DepositedPower power) {
        ThermalHistory history = undisturbed();
        PlasmaState plasma = new PlasmaState(background);
        EnergyChannels channels = new EnergyChannels();
        double[] grid = Grids.subdivide(Grids.redshiftBreaks(0, Math.log(1 + start), power.features()), STEP);
        for (int i = grid.length - 1; i > 0; i--) {
            double z = Math.exp((grid[i - 1] + grid[i]) / 2) - 1;
            power.deposit(plasma.at(z, history), channels);
            double size = Math.abs(channels.heat())
                    + Math.abs(channels.lymanAlpha())
                    + Math.abs(channels.hydrogenIonization())
                    + Math.abs(channels.heliumIonization());
            if (!(size < NEGLIGIBLE * Constants.BOLTZMANN * background.hydrogenDensity(z) * plasma.hubble())) {
                return false;
            }
        }
        return true;
    }

    private record Joined(ThermalHistory early, double start, ThermalHistory late, List<Feature> features)
            implements ThermalHistory {
        @Override
        public double electronFraction(double z) {
            return (z >= start ? early : late).electronFraction(z);
        }

        @Override
        public double matterTemperature(double z) {
            return (z >= start ? early : late).matterTemperature(z);
        }
    }
}
