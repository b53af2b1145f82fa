package org.heatprint.distortions;

import java.util.List;
import org.heatprint.api.Branching;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Range;
import org.heatprint.api.Series;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.heatprint.numerics.Grids;
import org.osgi.service.component.annotations.Component;

/** The output {@code branching}: the chosen scheme's ratios over the counted redshifts. */
@Component(service = Node.class)
public final class BranchingTableNode implements Output<BranchingTableNode.Ratios> {
    /** J_g, J_y and J_μ at each z. */
    public record Ratios(Series z, Series temperatureShift, Series y, Series mu) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor("branching", "A table of the branching ratios", Citation.NONE, List.of())
                .needing(Products.BRANCHING, Products.RANGE);
    }

    @Override
    public Product<Ratios> product() {
        return Product.of("branching-table", Ratios.class);
    }

    @Override
    public Ratios bind(Parameters p, Inputs inputs) {
        Branching branching = inputs.get(Products.BRANCHING);
        Range range = inputs.get(Products.RANGE);
        // The ratios pass through zero, so the table is held to an absolute error: 1 is added to each.
        Series z = Grids.tableRedshifts(
                range.zMin(), range.zMax(), List.of(), List.of(at -> 1 + branching.y(at), at -> 1 + branching.mu(at)));
        return new Ratios(z, z.map(branching::temperatureShift), z.map(branching::y), z.map(branching::mu));
    }

    @Override
    public Data.Fields fields(Ratios ratios) {
        return Data.fields().with("branching", columns(ratios));
    }

    @Override
    public List<Sheet> tables(Ratios ratios) {
        return List.of(new Sheet("branching", columns(ratios)));
    }

    @Override
    public List<Figure> figures(Ratios ratios) {
        Series x = ratios.z().map(z -> 1 + z);
        return List.of(new Figure(
                "branching",
                "Branching ratios",
                Figure.Axis.log("1 + z"),
                Figure.Axis.linear("share of the heat"),
                List.of(
                        new Figure.Curve("μ", x, ratios.mu(), Figure.Role.PART),
                        new Figure.Curve("y", x, ratios.y(), Figure.Role.PART),
                        new Figure.Curve("temperature shift", x, ratios.temperatureShift(), Figure.Role.PART))));
    }

    private static Data.Fields columns(Ratios ratios) {
        return Data.fields()
                .with("z", ratios.z())
                .with("J_g", ratios.temperatureShift())
                .with("J_y", ratios.y())
                .with("J_mu", ratios.mu());
    }
}
