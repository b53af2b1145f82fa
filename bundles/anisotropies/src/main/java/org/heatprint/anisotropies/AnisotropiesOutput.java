package org.heatprint.anisotropies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Citation;
import org.heatprint.api.DerivedParameters;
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
import org.heatprint.internal.stages.DerivedReport;
import org.osgi.service.component.annotations.Component;

/** The output {@code anisotropies}: D_l = l(l+1) C_l/2π in µK², and [l(l+1)]² C_l/2π for the lensing potential. */
@Component(service = Node.class)
public final class AnisotropiesOutput implements Output<AnisotropiesOutput.Sky> {
    private static final String D_L = " [µK²]";
    private static final double LOG10_OF_2 = Math.log10(2);
    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    /** The spectra, and the cosmology's derived parameters. {@code lenses} names the P(k) that lenses. */
    public record Sky(Anisotropies spectra, DerivedParameters derived, String lenses) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "anisotropies",
                        "The CMB's angular power spectra, from an Einstein-Boltzmann solver",
                        new Citation("Ma & Bertschinger 1995", "astro-ph/9506072"),
                        List.of())
                .needing(Products.ANISOTROPIES, Products.DERIVED, PrecisionNode.PRECISION)
                .valid("Scalar adiabatic modes in a flat universe");
    }

    @Override
    public Product<Sky> product() {
        return Product.of("anisotropies", Sky.class);
    }

    @Override
    public Sky bind(Parameters p, Inputs inputs) {
        return new Sky(
                inputs.get(Products.ANISOTROPIES),
                inputs.get(Products.DERIVED),
                inputs.get(PrecisionNode.PRECISION).nonlinear().isPresent() ? "Halofit P(k)" : "linear P(k)");
    }

    @Override
    public Data.Fields fields(Sky sky) {
        Anisotropies spectra = sky.spectra;
        return Data.fields()
                .with(
                        "anisotropies",
                        Data.fields()
                                .with("l", multipoles(spectra))
                                .with(
                                        "lensed",
                                        columns(spectra.lensed(), "")
                                                .with(
                                                        "BB",
                                                        bands(spectra.lensed().bb())))
                                .with("unlensed", columns(spectra.unlensed(), ""))
                                .with("phiphi", deflection(spectra))
                                .with("lensing", sky.lenses))
                .with("derived", DerivedReport.fields(sky.derived));
    }

    @Override
    public String summary(Sky sky) {
        Anisotropies.Spectra lensed = sky.spectra.lensed();
        List<Series> columns = List.of(
                bands(lensed.tt()),
                bands(lensed.te()),
                bands(lensed.ee()),
                bands(lensed.bb()),
                deflection(sky.spectra));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("l", "TT", "TE", "EE", "BB", "φφ")));
        IntStream.of(2, 10, 100, 220, 500, 1000, 2000, 3000, 5000, 8000)
                .filter(l -> l < lensed.tt().size())
                .forEach(l -> rows.add(Stream.concat(
                                Stream.of(Integer.toString(l)),
                                columns.stream().map(column -> Format.scientific(column.get(l - 2))))
                        .toList()));
        return "Anisotropies: D_l in µK², lensed by the " + sky.lenses + "\n" + Format.columns(rows, 0)
                + DerivedReport.summary(sky.derived);
    }

    @Override
    public List<Sheet> tables(Sky sky) {
        Anisotropies spectra = sky.spectra;
        return List.of(new Sheet(
                "anisotropies",
                Data.fields()
                        .with("l", multipoles(spectra))
                        .with(columns(spectra.lensed(), "_lensed_uK2"))
                        .with("BB_lensed_uK2", bands(spectra.lensed().bb()))
                        .with(columns(spectra.unlensed(), "_unlensed_uK2"))
                        .with("phiphi", deflection(spectra))));
    }

    @Override
    public List<Figure> figures(Sky sky) {
        Anisotropies spectra = sky.spectra;
        Series l = multipoles(spectra);
        return List.of(
                figure(spectra, "TT", "Temperature anisotropies", Anisotropies.Spectra::tt, true),
                figure(spectra, "TE", "Temperature and E modes", Anisotropies.Spectra::te, false),
                figure(spectra, "EE", "E modes", Anisotropies.Spectra::ee, false),
                new Figure(
                        "cl-phiphi",
                        "Lensing potential, from the " + sky.lenses,
                        Figure.Axis.log("multipole l"),
                        Figure.Axis.log("[l(l+1)]² C_{l}/2π"),
                        List.of(new Figure.Curve("φφ", l, deflection(spectra), Figure.Role.PART))));
    }

    @Override
    public List<String> companions() {
        return List.of("anisotropy-change");
    }

    @Override
    public List<String> comparedByRatio() {
        return List.of("cl-tt", "cl-ee", "cl-phiphi");
    }

    @Override
    public List<Product<?>> tellsApart() {
        return List.of(Products.RECOMBINATION);
    }

    private static Figure figure(
            Anisotropies spectra,
            String name,
            String title,
            Function<Anisotropies.Spectra, Series> which,
            boolean logarithmic) {
        Series l = multipoles(spectra);
        return new Figure(
                "cl-" + name.toLowerCase(Locale.ROOT),
                title,
                Figure.Axis.linear("multipole l"),
                new Figure.Axis(name + ": l(l+1) C_{l}/2π" + D_L, logarithmic),
                List.of(
                        new Figure.Curve("lensed", l, bands(which.apply(spectra.lensed())), Figure.Role.PART),
                        new Figure.Curve(
                                "unlensed", l, bands(which.apply(spectra.unlensed())), Figure.Role.REFERENCE)));
    }

    private static Data.Fields columns(Anisotropies.Spectra spectra, String suffix) {
        return Data.fields()
                .with("TT" + suffix, bands(spectra.tt()))
                .with("TE" + suffix, bands(spectra.te()))
                .with("EE" + suffix, bands(spectra.ee()));
    }

    static Series multipoles(Anisotropies spectra) {
        return fromQuadrupole(spectra.potential(), l -> l);
    }

    /** A series with a value for each l of a spectrum, from l = 2. */
    static Series fromQuadrupole(Series spectrum, IntToDoubleFunction value) {
        return Series.generate(spectrum.size() - 2, i -> value.applyAsDouble(i + 2));
    }

    private static Series bands(Series spectrum) {
        return fromQuadrupole(spectrum, l -> shortened(1e12 * l * (l + 1) / (2 * Math.PI) * spectrum.get(l)));
    }

    private static Series deflection(Anisotropies spectra) {
        return fromQuadrupole(
                spectra.potential(),
                l -> shortened(Math.pow(l * (l + 1.0), 2)
                        / (2 * Math.PI)
                        * spectra.potential().get(l)));
    }

    /**
     * To 13 or 14 significant digits, of which the solver's single-precision sums leave half to rounding. Python reads
     * up to 15 twice as fast as 17, and a reply has 20,000 such numbers.
     */
    private static double shortened(double value) {
        int decimals = 12 - (int) Math.floor(Math.getExponent(value) * LOG10_OF_2);
        return decimals < 0 || decimals >= POWERS_OF_TEN.length
                ? value
                : Math.rint(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals];
    }
}
