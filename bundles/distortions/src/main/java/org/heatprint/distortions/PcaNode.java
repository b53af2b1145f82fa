package org.heatprint.distortions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Series;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Output;
import org.heatprint.api.report.Sheet;
import org.heatprint.numerics.LinearAlgebra;
import org.osgi.service.component.annotations.Component;

/** The principal components for the scenario's detector, and the output {@code pca}. */
@Component(service = Node.class)
public final class PcaNode implements Output<PrincipalComponents> {
    static final Parameter<Integer> COMPONENTS = Parameter.integer("components")
            .summary("How many to report, at most; the spectrum does not depend on it")
            .range(0, 8)
            .orElse(6);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "pca",
                        "Principal components of the residual distortion",
                        ExactBranching.SOURCE,
                        List.of(COMPONENTS))
                .needing(Projection.PRODUCT, Channels.PRODUCT, Products.RANGE);
    }

    @Override
    public Product<PrincipalComponents> product() {
        return PrincipalComponents.PRODUCT;
    }

    @Override
    public PrincipalComponents bind(Parameters p, Inputs inputs) {
        return new PrincipalComponents(
                inputs.get(Projection.PRODUCT),
                inputs.get(Channels.PRODUCT),
                inputs.get(Products.RANGE),
                p.get(COMPONENTS));
    }

    @Override
    public long bytes(PrincipalComponents pca) {
        return pca.bytes();
    }

    @Override
    public Data.Fields fields(PrincipalComponents pca) {
        return Data.fields()
                .with(
                        "pca",
                        Data.fields()
                                .with("z", pca.redshifts)
                                .with("E", Data.items(pca.modes(), Data.Numbers::new))
                                .with("frequency_GHz", DistortionReport.gigahertz(pca.channels.spectrometer))
                                .with("S_Jy_sr", Data.items(signals(pca), Data.Numbers::new)));
    }

    @Override
    public String summary(PrincipalComponents pca) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("k", "σ(μ_k)")));
        for (Series signal : pca.signals()) {
            double[] white = pca.channels.whiten(signal.toArray());
            rows.add(List.of(
                    Integer.toString(rows.size()), Format.scientific(1 / Math.sqrt(LinearAlgebra.dot(white, white)))));
        }
        return "Principal components, each with all other amplitudes held\n" + Format.columns(rows, 0);
    }

    @Override
    public List<Sheet> tables(PrincipalComponents pca) {
        Data.Fields modes = Data.fields().with("z", pca.redshifts);
        Data.Fields signals =
                Data.fields().with("frequency_GHz", DistortionReport.gigahertz(pca.channels.spectrometer));
        for (int k = 0; k < pca.modes().size(); k++) {
            modes = modes.with("E_" + (k + 1), pca.modes().get(k));
            signals = signals.with("S_" + (k + 1) + "_Jy_sr", signals(pca).get(k));
        }
        return List.of(new Sheet("pca-modes", modes), new Sheet("pca-signals", signals));
    }

    @Override
    public List<Figure> figures(PrincipalComponents pca) {
        Series frequencies = DistortionReport.gigahertz(pca.channels.spectrometer);
        return List.of(
                new Figure(
                        "pca-modes",
                        "Principal components of the heating",
                        Figure.Axis.log("1 + z"),
                        Figure.Axis.linear("E_{k}"),
                        curves(pca.redshifts.map(z -> 1 + z), pca.modes())),
                new Figure(
                        "pca-signals",
                        "Their distortions, for unit amplitude",
                        Figure.Axis.log("ν [GHz]"),
                        Figure.Axis.linear("S_{k} [Jy/sr]"),
                        curves(frequencies, signals(pca))));
    }

    private static List<Series> signals(PrincipalComponents pca) {
        return pca.signals().stream()
                .map(signal -> signal.map(Unit.JY_PER_SR::fromSi))
                .toList();
    }

    private static List<Figure.Curve> curves(Series x, List<Series> components) {
        return IntStream.range(0, components.size())
                .mapToObj(k -> new Figure.Curve("k = " + (k + 1), x, components.get(k), Figure.Role.PART))
                .toList();
    }
}
