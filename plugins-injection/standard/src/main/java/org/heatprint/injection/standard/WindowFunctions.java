package org.heatprint.injection.standard;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Branching;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Feature;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Range;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;
import org.osgi.service.component.annotations.Component;

/**
 * The output {@code windows}: W_μ and W_y, with which the dissipation of any spectrum gives μ = ∫ dln k 𝒫(k) W_μ(k).
 * W_μ = 1.401 × 4A² ∫ d(k_D⁻²) k² exp(−2k²/k_D²) J_μ, under the scenario's branching scheme, and W_y likewise.
 */
@Component(service = Node.class)
public final class WindowFunctions implements Output<WindowFunctions.Windows> {
    private static final int PER_DECADE = 40;
    private static final double HIGHEST_K = 1e6;

    /** The two windows at each k, in 1/Mpc. */
    public record Windows(Series k, Series mu, Series y) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "windows",
                        "The window functions W_μ(k) and W_y(k) of acoustic dissipation",
                        new Citation("Chluba, Khatri & Sunyaev 2012", "1202.0057"),
                        List.of())
                .needing(Products.THERMAL_HISTORY, Products.RANGE, Products.BRANCHING);
    }

    @Override
    public Product<Windows> product() {
        return Product.of("windows", Windows.class);
    }

    @Override
    public Windows bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        ThermalHistory history = inputs.get(Products.THERMAL_HISTORY);
        Range range = inputs.get(Products.RANGE);
        Branching branching = inputs.get(Products.BRANCHING);
        DampingScale damping = new DampingScale(background, history, range.zMax());
        double lowest = Parameters.none().inOwnUnit(AcousticDissipation.K_MIN);
        Series k = Series.generate(
                (int) (PER_DECADE * Math.log10(HIGHEST_K / lowest)) + 2,
                i -> lowest * Math.pow(10, (double) i / PER_DECADE));
        double[] mu = new double[k.size()];
        double[] y = new double[k.size()];
        double[] panels = Grids.subdivide(
                Grids.redshiftBreaks(
                        Math.log1p(range.zMin()),
                        Math.log1p(range.zMax()),
                        branching.edges().stream().map(Feature::edge).toList()),
                0.05);
        GaussRule rule = GaussRule.of(3);
        for (int n = 0; n < (panels.length - 1) * rule.size(); n++) {
            double width = panels[n / rule.size() + 1] - panels[n / rule.size()];
            double z = Math.expm1(panels[n / rule.size()] + width * rule.node(n % rule.size()));
            double weight = width
                    * rule.weight(n % rule.size())
                    * AcousticDissipation.strength(background)
                    * damping.growth(z, history.electronFraction(z))
                    / background.hubble(z);
            double inverseScaleSquared = Math.exp(-2 * damping.logWavenumber(z));
            double[] heat = k.map(mode -> weight * mode * mode * Math.exp(-2 * mode * mode * inverseScaleSquared))
                    .toArray();
            LinearAlgebra.addScaled(Shape.MU.amplitudePerEnergy() * branching.mu(z), heat, mu);
            LinearAlgebra.addScaled(Shape.Y.amplitudePerEnergy() * branching.y(z), heat, y);
        }
        return new Windows(k, Series.of(mu), Series.of(y));
    }

    @Override
    public Data.Fields fields(Windows windows) {
        return Data.fields().with("windows", columns(windows));
    }

    @Override
    public List<Sheet> tables(Windows windows) {
        return List.of(new Sheet("windows", columns(windows)));
    }

    @Override
    public List<Figure> figures(Windows windows) {
        return List.of(new Figure(
                "windows",
                "Window functions of acoustic dissipation",
                Figure.Axis.log("k [1/Mpc]"),
                Figure.Axis.linear("W(k)"),
                List.of(
                        new Figure.Curve("μ", windows.k, windows.mu, Figure.Role.PART),
                        new Figure.Curve("y", windows.k, windows.y, Figure.Role.PART))));
    }

    private static Data.Fields columns(Windows windows) {
        return Data.fields().with("k", windows.k).with("W_mu", windows.mu).with("W_y", windows.y);
    }
}
