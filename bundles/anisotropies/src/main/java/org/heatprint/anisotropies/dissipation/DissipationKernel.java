package org.heatprint.anisotropies.dissipation;

import java.util.Arrays;
import org.heatprint.anisotropies.modes.ModeBatch;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.api.Background;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Constants;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.BinnedPower;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.UniformCubic;

/**
 * The heat that each mode gives to the photons at each time, per unit of 𝒫(k). It is averaged over 3% in τ, which
 * takes out the oscillation of the sound waves, and with it all need to resolve that in k.
 */
public final class DissipationKernel {
    /** The kernel starts a little before the last redshift that it is asked about. */
    private static final double EARLIEST = 3.6e5;
    /** In ln τ and in ln k alike, so that the average cancels what the grid in k cannot follow. */
    private static final double STEP = 0.03;
    /** In 1/Mpc. */
    private static final double LOWEST = 1e-4;
    /** No allowed cosmology has undamped modes above this, in 1/Mpc. */
    private static final double HIGHEST = 2e4;
    /** Modes above this, in 1/Mpc, end once they are damped. They hold 1% of the baryons' later motion. */
    private static final double FOLLOWED = 3;
    /** A mode counts as damped at this k/k_D, with 4e-6 of its energy left. */
    private static final double DAMPED = 2.5;
    /** Samples are at most this many radians of a light wave apart, which keeps a thousand periods right to 0.3%. */
    private static final double PHASE_STEP = 0.3;

    private final Timeline timeline;
    private final double start;
    private final double[] logK;
    /** Δρ/ρ per unit of ln τ, for each k. */
    private final double[][] heat;

    public DissipationKernel(Background background, ThermalHistory history, Precision precision, Inputs inputs) {
        timeline = new Timeline(background, history, HIGHEST, precision);
        double today = Math.log(timeline.today());
        int cells = (int) Math.ceil((today - Math.log(timeline.time(EARLIEST))) / STEP);
        start = today - cells * STEP;
        int modes = (int) (Math.log(DAMPED * timeline.dampingScale(start) / LOWEST) / STEP) + 1;
        logK = Grids.even(Math.log(LOWEST), Math.log(LOWEST) + (modes - 1) * STEP, modes);
        heat = new double[modes][cells + 1];
        ModeBatch.forEach(Arrays.stream(logK).map(Math::exp).toArray(), timeline, precision, inputs, this::follow);
    }

    private void follow(ModeBatch modes, int first) {
        double lowest = modes.wavenumber(0);
        double end = lowest < FOLLOWED ? Math.log(timeline.today()) : timeline.timeOfDamping(lowest / DAMPED);
        double waves = 3 * timeline.lastScattering(); // they last no longer than this
        for (double from = Math.max(start, modes.logTime()); from < end; ) {
            double time = Math.exp(from);
            double phaseStep = time < waves ? PHASE_STEP / (modes.highest() * time) : STEP;
            double to = Math.min(end, from + Math.min(STEP / 3, phaseStep));
            double middle = (from + to) / 2;
            modes.moveTo(middle);
            for (int lane = 0; lane < modes.size(); lane++) {
                share(modes.dissipation(lane) * (to - from) / STEP, (middle - start) / STEP, heat[first + lane]);
            }
            from = to;
        }
        for (int row = first; row < first + modes.size(); row++) {
            heat[row][heat[row].length - 1] *= 2; // the last bin is half as wide
        }
    }

    /** By the cubic B-spline, which is never negative. What would fall after today is mirrored back. */
    private static void share(double amount, double position, double[] bins) {
        int last = bins.length - 1;
        for (int i = Math.max(0, (int) position - 1); i <= (int) position + 2; i++) {
            double d = Math.abs(position - i);
            bins[i > last ? 2 * last - i : i] +=
                    amount * (d < 1 ? 2.0 / 3 - d * d * (1 - d / 2) : (2 - d) * (2 - d) * (2 - d) / 6);
        }
    }

    public long bytes() {
        return (long) Double.BYTES * (heat.length * heat[0].length + 6L * timeline.size());
    }

    /** The power per volume. 𝒫(k) must be known for the modes that are damped after {@code zMax}. */
    public InjectionRate rate(Background background, PrimordialSpectrum primordial, double zMax) {
        primordial.requireRange(LOWEST, 2 * timeline.dampingScale(Math.log(timeline.time(Math.min(zMax, EARLIEST)))));
        double[] weights = BinnedPower.weights(primordial, logK, primordial.highestWavenumber());
        double[] sums = new double[heat[0].length];
        for (int i = 0; i < weights.length; i++) {
            LinearAlgebra.addScaled(weights[i], heat[i], sums);
        }
        UniformCubic perLogTime = new UniformCubic(start, STEP, sums);
        return plasma -> {
            double z = plasma.z();
            double time = timeline.time(z);
            if (Math.log(time) < start + 2 * STEP) {
                throw new ComputationException(
                        "The full dissipation rate is known up to z = 3e5, not at " + Format.rounded(z) + ".");
            }
            return background.photonEnergyDensity(z)
                    * perLogTime.at(Math.log(time))
                    * Constants.SPEED_OF_LIGHT
                    * (1 + z)
                    / (time * Constants.MEGAPARSEC);
        };
    }
}
