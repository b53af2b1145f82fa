package org.heatprint.anisotropies.modes;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.HYDROGEN_MASS;
import static org.heatprint.api.Constants.MEGAPARSEC;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.heatprint.api.Background;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Feature;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.Stencil;
import org.heatprint.numerics.UniformCubic;

/** The expansion and the gas, on a grid that is even in ln τ and ends today. */
public final class Timeline {
    /** In ln τ, at precision 1. Reionization at z = 50 takes two such steps. */
    private static final double STEP = 0.00275;
    /** Photons have about this temperature, in K, when they last scatter. Unlike that time, it sets smooth grids. */
    private static final double LAST_SCATTERING = 2970;
    /** In ln a: the first point and the step of the table of τ(a). */
    private static final double EARLIEST = -26;

    private static final double SCALE_STEP = 0.04;

    /** This many steps around a sharp feature of the history, the opacity is averaged from this many samples a step. */
    private static final int NEAR_FEATURE = 10;

    private static final int SUBSAMPLES = 32;

    /** c_b² of a relativistic gas, which the formula for a cold one reaches near T_m = 1e12 K. */
    private static final double RELATIVISTIC = 1.0 / 3;

    private final Species species;
    private final UniformCubic logTimeOfLogScale;
    private final double step;
    private final double start;
    private final double lastScattering;
    private final double[] time;
    private final double[] scale;
    private final double[] hubble;
    private final double[] opacity;
    private final double[] opacityGrowth;
    private final double[] soundSquared;

    /** Covers all times at which modes up to this wavenumber are followed. */
    public Timeline(Background background, ThermalHistory history, double highestWavenumber, Precision precision) {
        species = new Species(background, precision);
        double[] logScales = Grids.even(EARLIEST, 0, (int) Math.round(-EARLIEST / SCALE_STEP) + 1);
        double[] logTimes = logTimes(background, logScales);
        logTimeOfLogScale = new UniformCubic(EARLIEST, SCALE_STEP, logTimes);
        lastScattering = time(LAST_SCATTERING / background.cosmology().cmbTemperature() - 1);
        step = STEP / precision.level();
        double today = logTimes[logTimes.length - 1];
        int size = (int) ((today - Math.log(firstTime(highestWavenumber, precision))) / step) + 4;
        start = today - (size - 1) * step;
        time = new double[size];
        scale = new double[size];
        hubble = new double[size];
        opacity = new double[size];
        opacityGrowth = new double[size];
        soundSquared = new double[size];
        Stencil inverse = new Stencil(logTimes, 6);
        DoubleUnaryOperator redshift =
                logTime -> Math.max(0, Math.exp(-inverse.at(logTime).read(logScales)) - 1);
        double helium = background.heliumToHydrogen();
        double massPerHydrogen = HYDROGEN_MASS / (1 - background.cosmology().heliumMassFraction());
        for (int i = 0; i < size; i++) {
            time[i] = Math.exp(logTime(i));
            double z = redshift.applyAsDouble(logTime(i));
            double electrons = history.electronFraction(z);
            scale[i] = 1 / (1 + z);
            hubble[i] = scale[i] * background.hubble(z) * MEGAPARSEC / SPEED_OF_LIGHT;
            opacity[i] = electrons * opacityPerElectron(background, z);
            // Ma & Bertschinger 1995, eq. 68, with T_m ∝ 1/a. This pressure matters only at k > 100/Mpc.
            soundSquared[i] = 4.0
                    / 3
                    * BOLTZMANN
                    * history.matterTemperature(z)
                    * (1 + helium + electrons)
                    / (massPerHydrogen * SPEED_OF_LIGHT * SPEED_OF_LIGHT);
            if (!(soundSquared[i] < RELATIVISTIC)) {
                throw new ComputationException("the gas is heated to T_m = "
                        + Format.rounded(history.matterTemperature(z)) + " K by z = " + Format.rounded(z)
                        + ". It is then relativistic, and the perturbations' equations do not hold."
                        + " Lower the energy that the sources inject.");
            }
        }
        averageNear(
                history.features(),
                redshift.andThen(z -> history.electronFraction(z) * opacityPerElectron(background, z)));
        for (int i = 0; i < size; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(size - 1, i + 1);
            opacityGrowth[i] = (opacity[after] - opacity[before]) / ((time[after] - time[before]) * opacity[i]);
        }
    }

    private static double opacityPerElectron(Background background, double z) {
        return background.hydrogenDensity(z) * THOMSON_CROSS_SECTION * MEGAPARSEC / (1 + z);
    }

    /** A jump of x_e between two points must move the optical depth smoothly, so there each point takes a mean. */
    private void averageNear(List<Feature> features, DoubleUnaryOperator opacityAt) {
        BitSet near = new BitSet();
        for (Feature feature : features) {
            if (feature.width() < NEAR_FEATURE * step && -Math.log1p(feature.position()) > EARLIEST) {
                int centre = (int) ((Math.log(time(feature.position())) - start) / step);
                near.set(Math.max(0, centre - NEAR_FEATURE), Math.max(0, centre + NEAR_FEATURE));
            }
        }
        near.stream().filter(i -> i < size() - 1).forEach(i -> {
            opacity[i] = 0;
            for (int n = -SUBSAMPLES; n < SUBSAMPLES; n++) {
                double offset = (n + 0.5) / SUBSAMPLES;
                opacity[i] += (1 - Math.abs(offset)) / SUBSAMPLES * opacityAt.applyAsDouble(logTime(i) + offset * step);
            }
        });
    }

    /** τ = ∫ c dln a/(aH), by Simpson's rule. */
    private static double[] logTimes(Background background, double[] logScales) {
        DoubleUnaryOperator horizon = logScale ->
                SPEED_OF_LIGHT / MEGAPARSEC * Math.exp(-logScale) / background.hubble(Math.expm1(-logScale));
        double[] logTimes = new double[logScales.length];
        double earlier = horizon.applyAsDouble(logScales[0]);
        double sum = earlier;
        logTimes[0] = Math.log(sum);
        for (int i = 1; i < logTimes.length; i++) {
            double later = horizon.applyAsDouble(logScales[i]);
            sum += SCALE_STEP / 6 * (earlier + 4 * horizon.applyAsDouble(logScales[i] - SCALE_STEP / 2) + later);
            logTimes[i] = Math.log(sum);
            earlier = later;
        }
        return logTimes;
    }

    /** When a mode starts: far outside the horizon, and deep in the radiation era. */
    double firstTime(double k, Precision precision) {
        return Math.min(0.04 / k, 0.003 * lastScattering) / precision.level();
    }

    /** τ at a redshift. */
    public double time(double z) {
        return Math.exp(logTimeOfLogScale.at(-Math.log1p(z)));
    }

    /** τ₀. */
    public double today() {
        return time[time.length - 1];
    }

    /** τ near last scattering, whatever the thermal history. */
    public double lastScattering() {
        return lastScattering;
    }

    public int size() {
        return time.length;
    }

    /** The grid's step in ln τ. */
    public double step() {
        return step;
    }

    public double logTime(int index) {
        return start + index * step;
    }

    /** The optical depth per unit of ln τ. */
    public double scatterings(int index) {
        return opacity[index] * time[index];
    }

    /** About k_D at a given ln τ, from dk_D⁻²/dτ = 8/45κ′, which holds before the baryons weigh. */
    public double dampingScale(double logTime) {
        double sum = 0;
        for (int i = 0; i < size() && logTime(i) < logTime; i++) {
            sum += diffusion(i);
        }
        return 1 / Math.sqrt(sum);
    }

    /** The ln τ at which {@link #dampingScale} has fallen to a wavenumber. */
    public double timeOfDamping(double k) {
        int i = 0;
        for (double sum = 0; i < size() - 1 && sum * k * k < 1; i++) {
            sum += diffusion(i);
        }
        return logTime(i);
    }

    private double diffusion(int index) {
        return 8.0 / 45 * step * time[index] / opacity[index];
    }

    Species species() {
        return species;
    }

    /** The first ln τ at which a function of the epoch turns positive, or today's if it never does. */
    double firstPositive(ToDoubleFunction<Epoch> function) {
        Epoch epoch = new Epoch(species);
        double before = 0;
        int stride = 4;
        for (int i = (size() - 1) % stride; i < size(); i += stride) {
            epoch.time = time[i];
            epoch.scale = scale[i];
            epoch.hubble = hubble[i];
            epoch.opacity = opacity[i];
            double value = function.applyAsDouble(epoch);
            if (value > 0) {
                return logTime(i) - stride * step * value / (value - before);
            }
            before = value;
        }
        return logTime(size() - 1);
    }

    /** Interpolates all the tables by one cubic stencil. */
    void read(double logTime, Epoch epoch) {
        double position = (logTime - start) / step;
        int i = Math.max(1, Math.min((int) position, time.length - 3));
        double u = position - i;
        double outer = u * (u - 1) * (1.0 / 6);
        double inner = (u + 1) * (u - 2) * 0.5;
        double a = outer * (2 - u);
        double b = inner * (u - 1);
        double c = -inner * u;
        double d = outer * (u + 1);
        epoch.time = a * time[i - 1] + b * time[i] + c * time[i + 1] + d * time[i + 2];
        epoch.scale = a * scale[i - 1] + b * scale[i] + c * scale[i + 1] + d * scale[i + 2];
        epoch.hubble = a * hubble[i - 1] + b * hubble[i] + c * hubble[i + 1] + d * hubble[i + 2];
        epoch.opacity = a * opacity[i - 1] + b * opacity[i] + c * opacity[i + 1] + d * opacity[i + 2];
        epoch.opacityGrowth = (1 - u) * opacityGrowth[i] + u * opacityGrowth[i + 1];
        epoch.soundSquared = (1 - u) * soundSquared[i] + u * soundSquared[i + 1];
        epoch.derive();
    }
}
