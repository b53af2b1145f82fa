package org.heatprint.distortions.heating;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.Heating;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.Range;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.PanelCurve;

/** One source's d(Δρ/ρ)/dln(1+z) = Q/(ρ_γ H) (Lucca et al. 2019, section 2.3), sampled once over the range. */
final class HeatCurve implements Heating.Curve {
    /** In ln(1+z). A panel has five samples, so an undeclared peak of 1% in z is found. */
    private static final double PANEL = 0.125;

    private final String name;
    private final InjectionRate heat;
    private final Background background;
    private final ThermalHistory history;
    private final Range range;
    private final List<Feature> features;
    private final PanelCurve samples;
    private final double total;

    HeatCurve(String name, InjectionRate heat, Background background, ThermalHistory history, Range range) {
        this.name = name;
        this.heat = heat;
        this.background = background;
        this.history = history;
        this.range = range;
        this.features = Stream.concat(heat.features().stream(), history.features().stream())
                .distinct()
                .toList();
        double from = Math.log(1 + range.zMin());
        double to = Math.log(1 + range.zMax());
        this.samples =
                PanelCurve.of(integrand(), Grids.redshiftBreaks(from, to, features), PANEL, "The rate of " + name);
        this.total = samples.integral(from, to);
    }

    @Override
    public double rate(double z) {
        return z < range.zMin() || z > range.zMax() ? 0 : rate(new PlasmaState(background), z);
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    public void forEachParcel(double zLow, double zHigh, Heating.Parcels parcels) {
        samples.forEachNode(Math.log(1 + zLow), Math.log(1 + zHigh), parcels::accept);
    }

    @Override
    public List<Feature> features() {
        return features;
    }

    long bytes() {
        return samples.bytes();
    }

    /** ∫ |d(Δρ/ρ)| within the range. */
    double magnitude() {
        return samples.absoluteIntegral(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Warns if over half of the heat comes before the range, or over half after it. */
    void checkRange(Consumer<String> warn) {
        double earliest = Grids.earliestRedshift(heat.features());
        double before = uncounted(range.zMax(), earliest);
        double after = uncounted(0, range.zMin());
        double all = before + magnitude() + after;
        if (before > all / 2) {
            warn.accept(outside(before / all) + "above range.z_max = " + Format.exact(range.zMax())
                    + ". Heat from z > 5e6 thermalises, and leaves almost no distortion.");
        } else if (after > all / 2) {
            warn.accept(outside(after / all) + "below range.z_min = " + Format.exact(range.zMin())
                    + ". Set range.z_min to 0 to count it in y.");
        }
    }

    private String outside(double share) {
        return "The energy of " + name + " falls mostly outside the counted redshifts: " + Math.round(100 * share)
                + "% of its Δρ/ρ comes ";
    }

    private double uncounted(double zLow, double zHigh) {
        double from = Math.log(1 + zLow);
        double to = Math.log(1 + zHigh);
        if (to - from < 1e-6) {
            return 0;
        }
        return PanelCurve.roughly(integrand(), Grids.redshiftBreaks(from, to, features), "The rate of " + name)
                .absoluteIntegral(from, to);
    }

    private DoubleUnaryOperator integrand() {
        PlasmaState plasma = new PlasmaState(background);
        return logOnePlusZ -> rate(plasma, Math.exp(logOnePlusZ) - 1);
    }

    private double rate(PlasmaState plasma, double z) {
        return heat.power(plasma.at(z, history)) / (background.photonEnergyDensity(z) * plasma.hubble());
    }
}
