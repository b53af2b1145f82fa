package org.heatprint.distortions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heatprint.api.Distortion;
import org.heatprint.api.Named;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Headline;
import org.heatprint.api.report.Sheet;

/** A distortion as JSON, text, tables and a plot. */
final class DistortionReport {
    private DistortionReport() {}

    static Data.Fields fields(Distortion distortion) {
        Data.Fields sources = Data.fields();
        for (Named<Distortion> source : distortion.sources()) {
            sources = sources.with(
                    source.name(),
                    amplitudes(source.value())
                            .with("signal_to_noise", source.value().signalToNoise()));
        }
        return Data.fields()
                .with(
                        "amplitudes",
                        amplitudes(distortion)
                                .with("branching", distortion.branching())
                                .with("detector", distortion.detector()))
                .with("sources", sources)
                .with("spectrum", spectrum(distortion))
                .with("signal_to_noise", distortion.signalToNoise());
    }

    static Headline headline(Distortion distortion) {
        List<Headline.Entry> entries = new ArrayList<>(List.of(
                new Headline.Entry("mu", "μ", "\\mu", Headline.Role.MAIN, distortion.amplitude(Shape.MU)),
                new Headline.Entry("y", "y", "y", Headline.Role.MAIN, distortion.amplitude(Shape.Y)),
                new Headline.Entry(
                        "g", "g", "g", Headline.Role.TABULATED, distortion.amplitude(Shape.TEMPERATURE_SHIFT)),
                new Headline.Entry(
                        "delta_rho_over_rho", "Δρ/ρ", "\\Delta\\rho/\\rho", Headline.Role.TOTAL, distortion.energy()),
                new Headline.Entry(
                        "signal_to_noise", "S/N", "S/N", Headline.Role.SIGNIFICANCE, distortion.signalToNoise())));
        Series residual = distortion.residual();
        for (int k = 1; k <= residual.size(); k++) {
            entries.add(new Headline.Entry(
                    "mu_" + k, "μ_{" + k + "}", "\\mu_{" + k + "}", Headline.Role.MINOR, residual.get(k - 1)));
        }
        return new Headline(
                entries,
                List.of(
                        new Named<>("branching", distortion.branching()),
                        new Named<>("detector", distortion.detector())),
                amplitudes(distortion)
                        .with("branching", distortion.branching())
                        .with("detector", distortion.detector()));
    }

    private static Data.Fields amplitudes(Distortion distortion) {
        return Data.fields()
                .with("g", distortion.amplitude(Shape.TEMPERATURE_SHIFT))
                .with("y", distortion.amplitude(Shape.Y))
                .with("mu", distortion.amplitude(Shape.MU))
                .with("residual", distortion.residual())
                .with("delta_rho_over_rho", distortion.energy());
    }

    private static Data.Fields spectrum(Distortion distortion) {
        return Data.fields()
                .with("frequency_GHz", gigahertz(distortion.spectrometer()))
                .with("delta_I_Jy_sr", janskys(distortion))
                .with("noise_Jy_sr", noise(distortion.spectrometer()));
    }

    static String summary(Distortion distortion) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("source", "μ", "y", "Δρ/ρ", "S/N")));
        for (Named<Distortion> row : withTotal(distortion)) {
            Distortion part = row.value();
            rows.add(List.of(
                    row.name(),
                    Format.scientific(part.amplitude(Shape.MU)),
                    Format.scientific(part.amplitude(Shape.Y)),
                    Format.scientific(part.energy()),
                    Format.rounded(part.signalToNoise())));
        }
        return "Spectral distortion (branching " + distortion.branching() + ", detector " + distortion.detector()
                + ")\n"
                + Format.columns(rows, 1) + "Signal-to-noise: " + Format.rounded(distortion.signalToNoise())
                + ", against a blackbody of free temperature, without foregrounds\n";
    }

    static Sheet amplitudeTable(Distortion distortion) {
        List<Named<Distortion>> rows = withTotal(distortion);
        Function<ToDoubleFunction<Distortion>, Series> column = value -> Series.generate(
                rows.size(), i -> value.applyAsDouble(rows.get(i).value()));
        return new Sheet(
                "amplitudes",
                Data.fields()
                        .with(
                                "source",
                                Data.texts(rows.stream().map(Named::name).toList()))
                        .with("mu", column.apply(part -> part.amplitude(Shape.MU)))
                        .with("y", column.apply(part -> part.amplitude(Shape.Y)))
                        .with("g", column.apply(part -> part.amplitude(Shape.TEMPERATURE_SHIFT)))
                        .with("delta_rho_over_rho", column.apply(Distortion::energy))
                        .with("signal_to_noise", column.apply(Distortion::signalToNoise))
                        .with("branching", Data.texts(Collections.nCopies(rows.size(), distortion.branching())))
                        .with("detector", Data.texts(Collections.nCopies(rows.size(), distortion.detector()))));
    }

    static Sheet spectrumTable(ObservedDistortion distortion) {
        double[] shift = distortion.channels().temperatureShift(distortion.amplitude(Shape.TEMPERATURE_SHIFT));
        Data.Fields columns = spectrum(distortion)
                .with("temperature_shift_Jy_sr", Series.of(shift).map(Unit.JY_PER_SR::fromSi));
        for (Named<Distortion> source : distortion.sources()) {
            columns = columns.with(source.name() + " [Jy/sr]", janskys(source.value()));
        }
        return new Sheet("spectrum", columns);
    }

    static Figure figure(ObservedDistortion distortion) {
        Series frequencies = gigahertz(distortion.spectrometer());
        List<Figure.Curve> curves = new ArrayList<>();
        curves.add(new Figure.Curve("total", frequencies, janskys(distortion), Figure.Role.TOTAL));
        for (Named<Distortion> source : distortion.sources()) {
            curves.add(new Figure.Curve(source.name(), frequencies, janskys(source.value()), Figure.Role.PART));
        }
        curves.add(new Figure.Curve(
                distortion.detector() + " noise",
                frequencies,
                noise(distortion.spectrometer()),
                Figure.Role.REFERENCE));
        return new Figure(
                "spectrum",
                "Spectral distortion, less the temperature shift"
                        + (distortion.unsubtracted().isEmpty()
                                ? ""
                                : " except in " + String.join(", ", distortion.unsubtracted())),
                Figure.Axis.log("ν [GHz]"),
                Figure.Axis.log("ΔI [Jy/sr]"),
                curves);
    }

    static Series gigahertz(Spectrometer spectrometer) {
        return Series.generate(
                spectrometer.channels().size(),
                i -> Unit.GHZ.fromSi(spectrometer.channels().get(i).frequency()));
    }

    private static Series noise(Spectrometer spectrometer) {
        return Series.generate(
                spectrometer.channels().size(),
                i -> Unit.JY_PER_SR.fromSi(spectrometer.channels().get(i).noise()));
    }

    private static Series janskys(Distortion distortion) {
        return distortion.intensity().map(Unit.JY_PER_SR::fromSi);
    }

    private static List<Named<Distortion>> withTotal(Distortion distortion) {
        return Stream.concat(distortion.sources().stream(), Stream.of(new Named<>("total", distortion)))
                .toList();
    }
}
