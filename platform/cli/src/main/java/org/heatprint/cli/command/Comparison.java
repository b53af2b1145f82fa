package org.heatprint.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.Distortion;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Sheet;
import org.heatprint.cli.write.Json;
import org.heatprint.cli.write.OutputFolder;
import org.heatprint.graph.Workers;
import org.heatprint.inference.likelihood.Contrast;

/** Finished runs, set beside each other as JSON, text, tables and plots. */
final class Comparison {
    private static final String SPECTRUM = "spectrum";

    /** One run. It has figures only if they are to be written. */
    record Run(
            String name,
            Distortion distortion,
            Contrast contrast,
            Data.Fields result,
            List<Figure> figures,
            List<String> warnings) {}

    private final List<Run> runs;
    private final OptionalDouble[][] chiSquared;

    Comparison(List<Run> runs, Workers workers) {
        this.runs = runs;
        chiSquared = new OptionalDouble[runs.size()][runs.size()];
        workers.forEach(runs.size(), i -> {
            for (int j = 0; j <= i; j++) {
                chiSquared[i][j] = runs.get(j).contrast.of(runs.get(i).contrast);
                chiSquared[j][i] = chiSquared[i][j];
            }
        });
    }

    /** A warning that all runs share is given once. */
    List<String> warnings() {
        return runs.stream()
                .flatMap(run -> run.warnings.stream()
                        .map(warning -> runs.stream().allMatch(other -> other.warnings.contains(warning))
                                ? warning
                                : run.name + ": " + warning))
                .distinct()
                .toList();
    }

    Data.Fields json() {
        return Data.fields()
                .with("format", Result.FORMAT)
                .with(
                        "runs",
                        Data.items(
                                runs,
                                run -> Data.fields().with("name", run.name).with(run.result)))
                .with("delta_chi2", Data.items(Arrays.asList(chiSquared), Comparison::numbers))
                .with("warnings", Data.texts(warnings()));
    }

    String text() {
        List<List<String>> amplitudes =
                new ArrayList<>(List.of(List.of("", "run", "branching", "detector", "μ", "y", "Δρ/ρ", "S/N")));
        List<List<String>> pairs = new ArrayList<>(List.of(IntStream.rangeClosed(0, runs.size())
                .mapToObj(i -> i == 0 ? "" : Integer.toString(i))
                .toList()));
        for (int i = 0; i < runs.size(); i++) {
            Distortion distortion = runs.get(i).distortion;
            String number = Integer.toString(i + 1);
            amplitudes.add(List.of(
                    number,
                    runs.get(i).name,
                    distortion.branching(),
                    distortion.detector(),
                    Format.scientific(distortion.amplitude(Shape.MU)),
                    Format.scientific(distortion.amplitude(Shape.Y)),
                    Format.scientific(distortion.energy()),
                    Format.rounded(distortion.signalToNoise())));
            pairs.add(Stream.concat(
                            Stream.of(number),
                            Stream.of(chiSquared[i])
                                    .map(value -> value.isPresent() ? Format.rounded(value.getAsDouble()) : "-"))
                    .toList());
        }
        boolean mixed = Stream.of(chiSquared[0]).anyMatch(OptionalDouble::isEmpty);
        return Format.columns(amplitudes, 4) + "\nΔχ² between the runs, with the nuisances marginalised\n"
                + Format.columns(pairs, 1) + "The detector tells a pair apart at 2σ where Δχ² > 4."
                + (mixed ? " A dash marks runs with different detectors or nuisances." : "") + "\n";
    }

    String writeTo(OutputFolder folder) {
        Data.Fields names = Data.fields()
                .with("run", Data.texts(runs.stream().map(Run::name).toList()));
        folder.add(new Sheet(
                "amplitudes",
                names.with("mu", column(part -> part.amplitude(Shape.MU)))
                        .with("y", column(part -> part.amplitude(Shape.Y)))
                        .with("g", column(part -> part.amplitude(Shape.TEMPERATURE_SHIFT)))
                        .with("delta_rho_over_rho", column(Distortion::energy))
                        .with("signal_to_noise", column(Distortion::signalToNoise))
                        .with(
                                "branching",
                                Data.texts(runs.stream()
                                        .map(run -> run.distortion.branching())
                                        .toList()))
                        .with(
                                "detector",
                                Data.texts(runs.stream()
                                        .map(run -> run.distortion.detector())
                                        .toList()))));
        Data.Fields pairs = names;
        for (int i = 0; i < runs.size(); i++) {
            pairs = pairs.with("against " + runs.get(i).name, numbers(chiSquared[i]));
        }
        folder.add(new Sheet("delta-chi2", pairs));
        runs.stream()
                .flatMap(run -> run.figures.stream())
                .map(Figure::name)
                .distinct()
                .map(this::overlay)
                .forEach(folder::add);
        differences().ifPresent(folder::add);
        folder.add("result.json", Json.pretty(json()));
        return folder.write();
    }

    /** Each run's main curve, and each distinct curve of reference. */
    private Figure overlay(String name) {
        List<Figure.Curve> curves = new ArrayList<>();
        List<Figure.Curve> references = new ArrayList<>();
        for (Run run : runs) {
            for (Figure.Curve curve : figure(run, name).map(Figure::curves).orElse(List.of())) {
                if (curve.role() == Figure.Role.REFERENCE
                        && references.stream().noneMatch(known -> isSame(known, curve))) {
                    boolean taken =
                            references.stream().anyMatch(known -> known.label().equals(curve.label()));
                    references.add(new Figure.Curve(
                            curve.label() + (taken ? ", " + run.name : ""), curve.x(), curve.y(), curve.role()));
                }
            }
            figure(run, name)
                    .flatMap(figure -> figure.curves().stream().findFirst())
                    .ifPresent(main -> curves.add(new Figure.Curve(run.name, main.x(), main.y(), Figure.Role.PART)));
        }
        curves.addAll(references);
        Figure first = runs.stream()
                .flatMap(run -> figure(run, name).stream())
                .findFirst()
                .orElseThrow();
        return new Figure(name, first.title(), first.x(), first.y(), curves);
    }

    /** Whether two curves agree wherever they share a point, as one function on two grids does. */
    private static boolean isSame(Figure.Curve a, Figure.Curve b) {
        Map<Double, Double> points = new HashMap<>();
        IntStream.range(0, a.x().size()).forEach(i -> points.putIfAbsent(a.x().get(i), a.y().get(i)));
        return a.label().equals(b.label())
                && (a.y().equals(b.y())
                        ? a.x().equals(b.x())
                        : !a.x().equals(b.x())
                                && a.x().get(a.x().size() - 1) == b.x().get(b.x().size() - 1)
                                && IntStream.range(0, b.x().size())
                                        .allMatch(
                                                i -> points.getOrDefault(b.x().get(i), b.y().get(i)) == b.y().get(i)));
    }

    /**
     * Each run's spectrum less that of the first run with the same detector. Every run has a curve, to keep its colour.
     */
    private Optional<Figure> differences() {
        List<Figure.Curve> curves = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < runs.size(); i++) {
            Spectrometer detector = runs.get(i).distortion.spectrometer();
            int base = IntStream.range(0, runs.size())
                    .filter(j -> runs.get(j).distortion.spectrometer().equals(detector))
                    .findFirst()
                    .orElseThrow();
            any |= base < i;
            Figure.Curve own =
                    figure(runs.get(i), SPECTRUM).orElseThrow().curves().get(0);
            Series other = figure(runs.get(base), SPECTRUM)
                    .orElseThrow()
                    .curves()
                    .get(0)
                    .y();
            curves.add(new Figure.Curve(
                    runs.get(i).name + (base == 0 ? "" : " less " + runs.get(base).name),
                    own.x(),
                    Series.generate(other.size(), channel -> own.y().get(channel) - other.get(channel)),
                    Figure.Role.PART));
        }
        if (!any) {
            return Optional.empty();
        }
        Figure spectra = overlay(SPECTRUM);
        spectra.curves().stream()
                .filter(curve -> curve.role() == Figure.Role.REFERENCE)
                .forEach(curves::add);
        return Optional.of(new Figure(
                "differences", "Each spectrum less that of " + runs.get(0).name, spectra.x(), spectra.y(), curves));
    }

    private static Optional<Figure> figure(Run run, String name) {
        return run.figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
    }

    private Series column(ToDoubleFunction<Distortion> value) {
        return Series.generate(runs.size(), i -> value.applyAsDouble(runs.get(i).distortion));
    }

    private static Data numbers(OptionalDouble[] row) {
        return Data.items(Arrays.asList(row), Data::of);
    }
}
