package org.heatprint.injection.blackholes;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Series;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.osgi.service.component.annotations.Component;

/** The output {@code hawking-emission}: F(M) and f_em(M) (Lucca et al. 2019, appendix C.2). */
@Component(service = Node.class)
public final class EmissionOutput implements Output<EmissionOutput.Curves> {
    /** Against the mass in grams. */
    public record Curves(Series mass, Series species, Series electromagneticShare) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "hawking-emission",
                "What a black hole emits, against its mass",
                new Citation("Lucca et al. 2019", "1910.04619"),
                List.of());
    }

    @Override
    public Product<Curves> product() {
        return Product.of("hawking-emission", Curves.class);
    }

    @Override
    public Curves bind(Parameters p, Inputs inputs) {
        Series grams = Series.generate(361, i -> Math.pow(10, 9 + i / 40.0));
        return new Curves(
                grams,
                grams.map(mass -> HawkingEmission.species(mass / 1e3)),
                grams.map(mass -> HawkingEmission.electromagneticShare(mass / 1e3)));
    }

    @Override
    public Data.Fields fields(Curves curves) {
        return Data.fields().with("hawking_emission", columns(curves));
    }

    @Override
    public List<Sheet> tables(Curves curves) {
        return List.of(new Sheet("hawking-emission", columns(curves)));
    }

    @Override
    public List<Figure> figures(Curves curves) {
        return List.of(
                figure("hawking-species", "Species emitted", "F(M)", curves.mass, curves.species),
                figure(
                        "hawking-share",
                        "Electromagnetic share of the emission",
                        "f_{em}",
                        curves.mass,
                        curves.electromagneticShare));
    }

    private static Figure figure(String name, String title, String label, Series mass, Series values) {
        return new Figure(
                name,
                title,
                Figure.Axis.log("M [g]"),
                Figure.Axis.linear(label),
                List.of(new Figure.Curve("all species", mass, values, Figure.Role.PART)));
    }

    private static Data.Fields columns(Curves curves) {
        return Data.fields()
                .with("mass_g", curves.mass)
                .with("F", curves.species)
                .with("f_em", curves.electromagneticShare);
    }
}
