package org.heatprint.anisotropies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatprint.anisotropies.spectra.AngularSpectra;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Series;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.osgi.service.component.annotations.Component;

/**
 * The output {@code anisotropy-change}: ΔC_l/C_l of the lensed spectra, against the same cosmology and 𝒫(k) with no
 * injection. TE crosses zero, so its change is over √(TT·EE).
 */
@Component(service = Node.class)
public final class ChangeOutput implements Output<ChangeOutput.Change> {
    /** Each from l = 2. */
    public record Change(Series l, Series tt, Series te, Series ee, Series potential) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "anisotropy-change",
                        "The relative change of C_l that the scenario's injection makes",
                        new Citation("Lucca et al. 2019", "1910.04619"),
                        List.of())
                .needing(Products.ANISOTROPIES, TransferNode.BASELINE, Products.PRIMORDIAL);
    }

    @Override
    public Product<Change> product() {
        return Product.of("anisotropy-change", Change.class);
    }

    @Override
    public Change bind(Parameters p, Inputs inputs) {
        Anisotropies with = inputs.get(Products.ANISOTROPIES);
        Anisotropies without =
                AngularSpectra.of(inputs.get(TransferNode.BASELINE), inputs.get(Products.PRIMORDIAL), inputs);
        Series tt = without.lensed().tt();
        Series ee = without.lensed().ee();
        return new Change(
                AnisotropiesOutput.multipoles(with),
                relative(with.lensed().tt(), tt, tt::get),
                relative(with.lensed().te(), without.lensed().te(), l -> Math.sqrt(Math.abs(tt.get(l) * ee.get(l)))),
                relative(with.lensed().ee(), ee, ee::get),
                relative(with.potential(), without.potential(), without.potential()::get));
    }

    /** With no primordial power, both are 0 and nothing changes. */
    private static Series relative(Series with, Series without, IntToDoubleFunction scale) {
        return AnisotropiesOutput.fromQuadrupole(
                with, l -> with.get(l) == without.get(l) ? 0 : (with.get(l) - without.get(l)) / scale.applyAsDouble(l));
    }

    @Override
    public long bytes(Change change) {
        return 5L * Double.BYTES * change.l.size();
    }

    @Override
    public Data.Fields fields(Change change) {
        return Data.fields().with("anisotropy_change", columns(change));
    }

    @Override
    public String summary(Change change) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("spectrum", "largest", "at l")));
        for (Figure.Curve curve : curves(change)) {
            int peak = IntStream.range(0, change.l.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(curve.y().get(i))))
                    .orElseThrow();
            rows.add(List.of(curve.label(), Format.scientific(curve.y().get(peak)), Integer.toString(peak + 2)));
        }
        return "ΔC_l/C_l, against no injection\n" + Format.columns(rows, 1);
    }

    @Override
    public List<Sheet> tables(Change change) {
        return List.of(new Sheet("anisotropy-change", columns(change)));
    }

    @Override
    public List<Figure> figures(Change change) {
        return List.of(new Figure(
                "cl-change",
                "Change of the lensed spectra by injection",
                Figure.Axis.log("multipole l"),
                Figure.Axis.linear("ΔC_{l}/C_{l}"),
                curves(change)));
    }

    private static List<Figure.Curve> curves(Change change) {
        return List.of(
                new Figure.Curve("TT", change.l, change.tt, Figure.Role.PART),
                new Figure.Curve("EE", change.l, change.ee, Figure.Role.PART),
                new Figure.Curve("TE, over √(TT·EE)", change.l, change.te, Figure.Role.PART));
    }

    private static Data.Fields columns(Change change) {
        return Data.fields()
                .with("l", change.l)
                .with("TT", change.tt)
                .with("TE", change.te)
                .with("EE", change.ee)
                .with("phiphi", change.potential);
    }
}
