package org.heatprint.anisotropies.modes;

import static org.heatprint.anisotropies.modes.StateLayout.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.heatprint.api.Inputs;

/**
 * A few neighbouring wavenumbers, carried through time together by the classical Runge-Kutta method in ln τ, so that
 * their hierarchies vectorise. The steps and switches are continuous functions of the cosmology, where an error
 * controller's would jump; so the spectra can be differentiated.
 */
public final class ModeBatch {
    /** All take the steps of the highest wavenumber, which is therefore at most this many times the lowest, */
    private static final double WIDEST = 1.9;
    /** unless its kτ at last scattering is below this. Then the waves do not set the steps. */
    private static final double SLOW = 0.15;
    /** Below this kτ at last scattering, a mode is on large scales. */
    private static final double LARGE_SCALES = 5;

    /** Tight coupling ends when the free path exceeds this share of 1/k, */
    private static final double PATH_PER_WAVELENGTH = 0.04;
    /** or this share of τ. */
    private static final double PATH_PER_TIME = 0.005;
    /** Without the approximation, a mode is still released this much sooner, and not at once, to finish in time. */
    private static final double SOONER = 10;
    /** Radiation begins to stream once kτ exceeds this, */
    private static final double STREAMING_PHASE = 60;
    /** and the optical depth per unit of ln τ is below this. */
    private static final double STREAMING_DEPTH = 0.2;
    /** The photons' own moments fade from the sources over this much of ln τ. */
    private static final double FADING = 0.3;
    /** A step is at most this many radians of a light wave, */
    private static final double PHASE_STEP = 0.5;

    /** and this many of a massive neutrino's later waves, which carry no signal. */
    private static final double LATE_PHASE_STEP = 2;
    /** The method is stable for decay rates up to 2.78 per step. */
    private static final double DECAY_STEP = 2.2;
    /** In ln τ. */
    private static final double LONGEST_STEP = 0.12;

    private final double[] wavenumbers;
    private final Timeline timeline;
    private final double level;
    private final StateLayout layout;
    private final FreeStreaming streaming;
    private final Equations[] equations;
    private final Epoch epoch;
    private final Observed observed = new Observed();
    /** In ln τ, when tight coupling ends for all, and when each mode's photons begin to fade. */
    private final double release;

    private final double[] fadeStart;
    private final double[] y;
    private final double[] trial;
    /** The rates at the four stages of a step. The first are those of the present state. */
    private final double[][] rates;

    private double logTime;
    /** That of the lowest wavenumber, which is the last to drop its radiation. */
    private Regime regime = Regime.TIGHT;
    /** The lane of the highest wavenumber that has not. */
    private int radiating;

    /** Takes one to eight rising wavenumbers. */
    ModeBatch(Timeline timeline, Precision precision, double... wavenumbers) {
        this.wavenumbers = wavenumbers;
        this.timeline = timeline;
        level = precision.level();
        radiating = wavenumbers.length - 1;
        layout = new StateLayout(
                timeline.species(), wavenumbers[0] * timeline.lastScattering() < LARGE_SCALES, precision);
        streaming = new FreeStreaming(layout, wavenumbers, precision.smallScales());
        equations = new Equations[wavenumbers.length];
        Arrays.setAll(equations, lane -> new Equations(wavenumbers[lane], lane, timeline.species(), layout, precision));
        double strictness = precision.tightCoupling() ? level : SOONER * level;
        release = timeline.firstPositive(at -> {
            double byWavelength = highest() / PATH_PER_WAVELENGTH;
            double byTime = 1 / (PATH_PER_TIME * at.time);
            return strictness * Math.sqrt(byWavelength * byWavelength + byTime * byTime) / at.opacity - 1;
        });
        double thin = timeline.firstPositive(at -> STREAMING_DEPTH / level - at.opacity * at.time);
        // A rounded maximum of the two times, since the sources are interpolated in k.
        fadeStart = Arrays.stream(wavenumbers)
                .map(k -> precision.streaming()
                        ? Math.log(Math.pow(level * STREAMING_PHASE / k, 4) + Math.exp(4 * thin)) / 4
                        : Double.POSITIVE_INFINITY)
                .toArray();
        logTime = Math.log(timeline.firstTime(highest(), precision));
        epoch = new Epoch(timeline.species());
        timeline.read(logTime, epoch);
        y = new double[layout.size()];
        trial = new double[y.length];
        rates = new double[4][y.length];
        for (Equations mode : equations) {
            mode.start(epoch, y);
        }
        findRates(y, rates[0]);
    }

    /**
     * Cuts rising wavenumbers into batches, and works on those side by side. The cuts do not depend on the threads.
     *
     * @param work gets each batch, and the index of its first wavenumber
     */
    public static void forEach(
            double[] wavenumbers,
            Timeline timeline,
            Precision precision,
            Inputs inputs,
            ObjIntConsumer<ModeBatch> work) {
        List<Integer> cuts = new ArrayList<>(List.of(0));
        for (int i = 1, first = 0; i <= wavenumbers.length; i++) {
            if (i == wavenumbers.length
                    || i - first == LANES
                    || wavenumbers[i] > Math.max(WIDEST * wavenumbers[first], SLOW / timeline.lastScattering())) {
                cuts.add(i);
                first = i;
            }
        }
        inputs.inParallel(cuts.size() - 1, task -> {
            int batch = cuts.size() - 2 - task; // the slowest first
            double[] some = Arrays.copyOfRange(wavenumbers, cuts.get(batch), cuts.get(batch + 1));
            work.accept(new ModeBatch(timeline, precision, some), cuts.get(batch));
        });
    }

    /** How many modes it has. */
    public int size() {
        return wavenumbers.length;
    }

    public double wavenumber(int lane) {
        return wavenumbers[lane];
    }

    public double highest() {
        return wavenumbers[wavenumbers.length - 1];
    }

    /** The ln τ that it has reached. */
    public double logTime() {
        return logTime;
    }

    /** Moves on to a later ln τ. */
    public ModeBatch moveTo(double target) {
        while (logTime < target) {
            double change = switch (regime) {
                case TIGHT -> release;
                case FULL -> fadeStart[radiating] + FADING;
                case STREAMING -> Double.POSITIVE_INFINITY;
            };
            if (logTime < change) {
                stepTo(Math.min(logTime + longestStep(), Math.min(target, change)));
            } else {
                changeRegime();
            }
        }
        return this;
    }

    /** One mode as it is now. The result holds until the next call. */
    public Observed observe(int lane) {
        equations[lane].observe(epoch, y, kept(lane), observed);
        return observed;
    }

    /** The heat that one mode gives to the photons per unit of ln τ, over ρ_γ. */
    public double dissipation(int lane) {
        return equations[lane].dissipation(epoch, y, kept(lane), observe(lane));
    }

    private double kept(int lane) {
        return Taper.falling((logTime - fadeStart[lane]) / FADING);
    }

    private void changeRegime() {
        if (regime == Regime.TIGHT) {
            for (Equations mode : equations) {
                mode.release(epoch, y);
            }
            regime = Regime.FULL;
        } else {
            equations[radiating--].dropRadiation(y);
            regime = radiating < 0 ? Regime.STREAMING : Regime.FULL;
        }
        findRates(y, rates[0]);
    }

    /** In ln τ. */
    private double longestStep() {
        double waves = regime == Regime.STREAMING ? 0 : wavenumbers[radiating] / PHASE_STEP;
        double decay = (layout.longest(regime) + 1) * epoch.overTime;
        if (regime == Regime.FULL) {
            decay = Math.max(decay + epoch.opacity, epoch.opacity * equations[0].settling(epoch));
        }
        if (radiating < size() - 1) {
            double fastest = epoch.speeds.length == 0 ? 0 : epoch.speeds[epoch.speeds.length - 1];
            waves = Math.max(waves, highest() * Math.max(fastest, Math.sqrt(epoch.soundSquared)) / LATE_PHASE_STEP);
            double drag = epoch.opacity * epoch.overLoading;
            decay = Math.max(decay, (layout.longest(Regime.STREAMING) + 1) * epoch.overTime + drag);
        }
        return 1 / Math.max(level * Math.max(1 / LONGEST_STEP, waves * epoch.time), decay * epoch.time / DECAY_STEP);
    }

    private void findRates(double[] state, double[] found) {
        streaming.rates(regime, epoch, state, found);
        for (Equations mode : equations) {
            mode.rates(epoch, state, found);
        }
    }

    /** The rates are by τ, so each is weighted with dτ = τ dln τ at its own stage. */
    private void stepTo(double end) {
        double h = end - logTime;
        int count = layout.active(regime);
        double first = h * epoch.time;
        timeline.read(logTime + h / 2, epoch);
        double middle = h * epoch.time;
        reach(y, first / 2, rates[0], trial, count);
        findRates(trial, rates[1]);
        reach(y, middle / 2, rates[1], trial, count);
        findRates(trial, rates[2]);
        reach(y, middle, rates[2], trial, count);
        timeline.read(end, epoch);
        findRates(trial, rates[3]);
        combine(first / 6, middle / 3, h * epoch.time / 6, count);
        logTime = end;
        findRates(y, rates[0]);
    }

    private static void reach(double[] from, double span, double[] rate, double[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from[i] + span * rate[i];
        }
    }

    private void combine(double first, double middle, double last, int count) {
        double[] state = y;
        double[] k1 = rates[0];
        double[] k2 = rates[1];
        double[] k3 = rates[2];
        double[] k4 = rates[3];
        for (int i = 0; i < count; i++) {
            state[i] += first * k1[i] + middle * (k2[i] + k3[i]) + last * k4[i];
        }
    }
}
