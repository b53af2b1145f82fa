package org.heatprint.anisotropies.sight;

import java.util.Optional;
import java.util.function.Consumer;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.modes.Taper;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.api.Background;
import org.heatprint.api.Inputs;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;

/** Δ_l(k) for temperature, polarisation and the lensing potential: all that C_l needs beside 𝒫(k). */
public final class TransferFunctions {
    /** Lensing moves power into a multipole from unlensed ones up to this much higher, */
    private static final int UNLENSED_MARGIN = 800;
    /** and from lenses up to this much higher. */
    private static final int LENS_MARGIN = 2500;
    /** Even the lowest multipoles gain polarisation from all of those, so the margins start no lower than here. */
    private static final int LEAST_LIMIT = 2000;
    /**
     * Diffusion, and the depth of last scattering, hide waves along the line of sight beyond this value of kτ there.
     */
    private static final double DAMPED = 100;
    /** The lensing potential is integrated exactly up to this kτ₀, and by Limber's rule from twice it. */
    private static final double EXACT_LENSES = 50;
    /** Wavenumbers are integrated in batches of this many. */
    private static final int BATCH = 64;
    /** With an optical depth above this since z = 500, late scattering on small scales is no longer slight. */
    private static final double THICK = 1;

    /**
     * ∫ dln k 𝒫 Δ_l Δ_l at the computed multipoles, for ΔT/T. Polarisation lacks its factor √((l+2)!/(l−2)!).
     *
     * @param multipoles those of {@code potential}; the others end sooner
     */
    public record Power(int[] multipoles, double[] tt, double[] te, double[] ee, double[] potential) {}

    private final int lMax;
    private final double level;
    private final double today;
    private final int[] multipoles;
    private final SightGrid grid;
    private final float[][] temperature;
    private final float[][] polarisation;
    /** Only on the scales that are too large for {@link Limber}. */
    private final float[][] potential;

    private final Limber limber;
    private final Optional<NonlinearLenses> nonlinear;

    public TransferFunctions(
            Background background, ThermalHistory history, int lMax, Precision precision, Inputs inputs) {
        this.lMax = lMax;
        level = precision.level();
        double highestMode = level * Math.max(1, lMax / 3000.0);
        Timeline timeline = new Timeline(background, history, 4 * highestMode, precision);
        Visibility visibility = new Visibility(timeline);
        double lateDepth = visibility.depthSince(timeline.time(500));
        if (lateDepth > THICK) {
            inputs.warn("The optical depth since z = 500 is " + Format.rounded(lateDepth)
                    + ". C_l are not checked above 1," + " where they leave out late scattering on small scales.");
        }
        today = timeline.today();
        multipoles = Multipoles.upTo(lensReach(), precision);
        int[] scattered = Multipoles.upTo(unlensedReach(), precision);
        double across = scattered[scattered.length - 1] / (today - timeline.lastScattering());
        grid = new SightGrid(today, Math.hypot(across, Math.sqrt(level) * DAMPED / timeline.lastScattering()), level);
        double acoustic = grid.wavenumber(grid.size());
        Sources sources = new Sources(
                timeline,
                visibility,
                precision,
                grid.wavenumber(0),
                acoustic,
                Math.max(highestMode, 1.2 * acoustic),
                inputs);
        BesselTable bessel = BesselTable.covering(scattered, acoustic * today, inputs);
        temperature = new float[grid.size()][];
        polarisation = new float[grid.size()][];
        potential = new float[grid.size()][];
        inputs.inParallel((grid.size() + BATCH - 1) / BATCH, batch -> {
            LineOfSight sight = new LineOfSight(sources, visibility, bessel, scattered.length, lMax, timeline, level);
            for (int i = batch * BATCH; i < Math.min(grid.size(), (batch + 1) * BATCH); i++) {
                double k = grid.wavenumber(i);
                sight.moveTo(k);
                LineOfSight.Scattered found = sight.scattered();
                temperature[i] = found.temperature();
                polarisation[i] = found.polarisation();
                potential[i] = exactShare(k / 1.5) > 0 ? sight.potential() : new float[0];
            }
        });
        nonlinear = precision
                .nonlinear()
                .map(growth -> new NonlinearLenses(growth, sources, visibility, highestMode, level));
        boolean further = nonlinear.isPresent() || lMax > Limber.LINEAR_REACH;
        limber = new Limber(sources, visibility, timeline, multipoles, k -> 1 - exactShare(k), further, inputs);
    }

    private double exactShare(double k) {
        return Taper.falling(k * today / (level * EXACT_LENSES) - 1);
    }

    public int lMax() {
        return lMax;
    }

    /** The highest multipole of the unlensed spectra that lensing draws on. */
    public int unlensedReach() {
        return Math.max(lMax, LEAST_LIMIT) + UNLENSED_MARGIN;
    }

    /** The same for the lensing potential. */
    public int lensReach() {
        return Math.max(lMax, LEAST_LIMIT) + LENS_MARGIN;
    }

    public double level() {
        return level;
    }

    public long bytes() {
        return limber.bytes()
                + nonlinear.map(NonlinearLenses::bytes).orElse(0L)
                + 9L * temperature.length * temperature[0].length;
    }

    public Power power(PrimordialSpectrum primordial, Consumer<String> warn) {
        primordial.requireRange(grid.wavenumber(0), Math.max(Limber.HIGHEST, grid.wavenumber(grid.size())));
        int count = temperature[0].length;
        Power sums = new Power(
                multipoles, new double[count], new double[count], new double[count], new double[multipoles.length]);
        new PowerSum(grid, temperature, polarisation, potential, this::exactShare, sums).add(primordial);
        limber.addPower(primordial, sums.potential);
        nonlinear.ifPresent(lenses -> limber.addNonlinear(lenses, primordial, warn, sums.potential));
        return sums;
    }
}
