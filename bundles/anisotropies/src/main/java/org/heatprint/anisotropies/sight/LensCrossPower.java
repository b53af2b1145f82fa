package org.heatprint.anisotropies.sight;

import java.util.Arrays;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.api.Background;
import org.heatprint.api.Inputs;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.Series;
import org.heatprint.api.ThermalHistory;
import org.heatprint.internal.stages.LensingCorrelations;
import org.heatprint.numerics.BinnedPower;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.Stencil;
import org.heatprint.numerics.UniformCubic;

/**
 * C_l^{Xφ} = 4π ∫ dln k 𝒫 Δ_l^X Δ_l^φ. The potentials that lens also decay, which warms the CMB, and they source the
 * quadrupole that reionization scatters into E. {@link LineOfSight} covers each wave's first periods; after those
 * only the decay counts, and it is taken by Limber's rule.
 */
public final class LensCrossPower {
    /** Last scattering is hidden beyond this value of kτ there, as in {@link TransferFunctions}. */
    private static final double DAMPED = 100;
    /** In 1/Mpc. */
    private static final double HIGHEST = 1;
    /** In ln k. */
    private static final double STEP = 0.02;

    private final Timeline timeline;
    private final Visibility visibility;
    private final Sources sources;
    private final SightGrid grid;
    private final LineOfSight sight;
    private final int[] multipoles;
    private final double[] temperature;
    private final double[] polarisation;

    private LensCrossPower(
            Background background, ThermalHistory history, int lMax, Precision precision, Inputs inputs) {
        double level = precision.level();
        timeline = new Timeline(background, history, 4 * HIGHEST, precision);
        visibility = new Visibility(timeline);
        multipoles = Multipoles.upTo(lMax, precision);
        double across = multipoles[multipoles.length - 1] / (timeline.today() - timeline.lastScattering());
        grid = new SightGrid(timeline.today(), Math.hypot(across, DAMPED / timeline.lastScattering()), level);
        double acoustic = grid.wavenumber(grid.size());
        sources = new Sources(timeline, visibility, precision, grid.wavenumber(0), acoustic, HIGHEST, inputs);
        BesselTable bessel = BesselTable.covering(multipoles, acoustic * timeline.today(), inputs);
        sight = new LineOfSight(sources, visibility, bessel, multipoles.length, lMax, timeline, level);
        temperature = new double[multipoles.length];
        polarisation = new double[multipoles.length];
    }

    public static LensingCorrelations of(
            Background background,
            ThermalHistory history,
            PrimordialSpectrum primordial,
            int lMax,
            Precision precision,
            Inputs inputs) {
        LensCrossPower power = new LensCrossPower(background, history, lMax, precision, inputs);
        primordial.requireRange(power.grid.wavenumber(0), HIGHEST);
        power.addFirstPeriods(primordial);
        power.addLateDecay(primordial);
        double modes = 4 * Math.PI * background.cosmology().cmbTemperature();
        return new LensingCorrelations(
                power.upTo(lMax, power.temperature, modes), power.upTo(lMax, power.polarisation, modes));
    }

    private void addFirstPeriods(PrimordialSpectrum primordial) {
        for (int i = 0; i < grid.size(); i++) {
            double k = grid.wavenumber(i);
            double weight = grid.logWidth(k) * primordial.power(k);
            sight.moveTo(k);
            LineOfSight.Scattered found = sight.scattered();
            float[] t = found.temperature();
            float[] e = found.polarisation();
            float[] lens = sight.potential();
            for (int j = 0; j < multipoles.length; j++) {
                double l = multipoles[j];
                temperature[j] += weight * t[j] * lens[j];
                polarisation[j] += weight * Math.sqrt((l - 1) * l * (l + 1) * (l + 2)) * e[j] * lens[j];
            }
        }
    }

    /** j_l(x) acts as a spike of area √(π/2ν) at x = ν = l + 1/2. */
    private void addLateDecay(PrimordialSpectrum primordial) {
        double today = timeline.today();
        double sourcePlane = today - timeline.lastScattering();
        double highest = Math.min(HIGHEST, sources.wavenumbers[sources.wavenumbers.length - 1]);
        double lowest = 100 / today; // longer waves never fade out
        double[] logK = Grids.even(Math.log(lowest), Math.log(highest), (int) (Math.log(highest / lowest) / STEP));
        double[] weights = BinnedPower.weights(primordial, logK, highest);
        Stencil inK = new Stencil(sources.wavenumbers, 6);
        for (int i = 0; i < logK.length; i++) {
            double k = Math.exp(logK[i]);
            double[] gravity = new double[visibility.size()];
            inK.at(k).read(sources.potentials, gravity, gravity.length);
            double[] product = visibility.derivative(gravity);
            Arrays.setAll(product, j -> product[j] * visibility.survival[j] * gravity[j]);
            UniformCubic decay = new UniformCubic(visibility.logTimes[0], visibility.step, product);
            for (int j = 0; j < multipoles.length && multipoles[j] + 0.5 < k * sourcePlane; j++) {
                double nu = multipoles[j] + 0.5;
                double distance = nu / k;
                double time = today - distance;
                double left = 1 - Math.pow(LineOfSight.share(time / sight.end(k)), 2);
                double there = decay.at(Math.max(visibility.logTimes[0], Math.log(time)));
                temperature[j] -=
                        weights[i] * left * there * (1 - distance / sourcePlane) * Math.PI / (2 * nu * nu * k);
            }
        }
    }

    /** What is interpolated is l³ C_l, which is about level. */
    private Series upTo(int lMax, double[] power, double factor) {
        double[] sampled = Arrays.stream(multipoles).asDoubleStream().toArray();
        double[] scaled = new double[power.length];
        Arrays.setAll(scaled, j -> power[j] * Math.pow(sampled[j], 3));
        Stencil stencil = new Stencil(sampled, Multipoles.STENCIL);
        return Series.generate(lMax + 1, l -> l < 2 ? 0 : factor * stencil.at(l).read(scaled) / Math.pow(l, 3));
    }
}
