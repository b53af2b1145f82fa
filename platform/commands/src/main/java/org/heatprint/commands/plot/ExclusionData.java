package org.heatprint.commands.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.heatprint.api.Series;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.commands.plot.ExclusionFigure.Band;
import org.heatprint.commands.plot.ExclusionFigure.Column;
import org.heatprint.commands.plot.ExclusionFigure.Edge;
import org.heatprint.commands.plot.ExclusionFigure.Region;
import org.heatprint.commands.plot.Outlines.Line;
import org.heatprint.commands.plot.drawing.Point;

/**
 * An exclusion figure as JSON, in the units of its axes. Within its frame the outlines are those of the SVG. They go on
 * above and below it as far as the search did, since a caller's own axes may show more.
 */
final class ExclusionData {
    /** How far beyond the frame outlines go at most: in decades, or on a linear axis in heights of the frame. */
    private static final double MOST_DECADES = 60;

    private static final double MOST_HEIGHTS = 1e4;

    /** Two axes can share a plot if their units convert to the same one of these. */
    private static final List<Unit> COMMON_UNITS = Stream.of(
                    "s", "kg", "1/s", "m", "1/m", "m^2", "m^3/s", "m^3/s/J", "T")
            .map(Unit::of)
            .toList();

    /** A region's outlines in one frame. */
    private record Part(ExclusionFrame frame, RegionShape shape) {
        Stream<Data> lines(Function<RegionShape, List<List<Point>>> which) {
            return which.apply(shape).stream()
                    .filter(line -> !line.isEmpty())
                    .map(line -> ChartData.line(
                            Series.generate(
                                    line.size(),
                                    i -> frame.x().valueAtShare(line.get(i).x())),
                            Series.generate(
                                    line.size(),
                                    i -> frame.y().valueAtShare(line.get(i).y()))));
        }
    }

    private ExclusionData() {}

    static Data.Fields of(ExclusionFigure figure) {
        ExclusionFrame frame = ExclusionFrame.of(figure);
        List<ExclusionFrame> beyond = beyond(frame, figure);
        return Data.fields()
                .with("kind", "exclusion")
                .with("heading", figure.heading())
                .with("notes", Data.texts(figure.notes()))
                .with("x", axis(figure.x(), frame.x()))
                .with("y", axis(figure.y(), frame.y()))
                .with(
                        "regions",
                        Data.items(
                                figure.regions(),
                                region -> region(region, new Part(frame, new RegionShape(region, frame)), beyond)))
                .with(
                        "overlays",
                        Data.items(
                                figure.overlays(),
                                overlay ->
                                        ChartData.line(overlay.x(), overlay.y()).with("name", overlay.name())));
    }

    /** The strips above and below the frame. */
    private static List<ExclusionFrame> beyond(ExclusionFrame frame, ExclusionFigure figure) {
        Ruler y = frame.y();
        DoubleSummaryStatistics searched = figure.regions().stream()
                .flatMap(region -> region.columns().stream())
                .flatMapToDouble(ExclusionFrame::ends)
                .map(y::position)
                .summaryStatistics();
        double reach = y.kind() == Ruler.Kind.LINEAR ? MOST_HEIGHTS * y.length() : MOST_DECADES;
        return Stream.of(
                        y.between(y.high(), Math.min(searched.getMax(), y.high() + reach)),
                        y.between(Math.max(searched.getMin(), y.low() - reach), y.low()))
                .filter(ruler -> ruler.length() > 1e-9 * y.length())
                .map(ruler -> new ExclusionFrame(frame.x(), ruler, true))
                .toList();
    }

    private static Data region(Region region, Part main, List<ExclusionFrame> beyond) {
        List<Part> parts = new ArrayList<>(List.of(main));
        beyond.forEach(frame -> parts.add(new Part(frame, new RegionShape(runningThrough(region, frame.y()), frame))));
        return Data.fields()
                .with("name", region.name())
                .with("forecast", region.forecast())
                .with("excluded", lines(parts, RegionShape::excluded))
                .with("unknown", lines(parts, RegionShape::unknown))
                .with("why_unknown", main.shape.unknown().isEmpty() ? "" : ExclusionPlot.whyUnknown(region))
                .with("bounds", lines(List.of(main), shape -> shape.lines(Line.BOUND)))
                .with("invalid", lines(List.of(main), shape -> shape.lines(Line.INVALID)))
                .with("invalid_points", lines(List.of(main), shape -> List.of(shape.invalidBounds())));
    }

    private static Data lines(List<Part> parts, Function<RegionShape, List<List<Point>>> which) {
        return new Data.Items(parts.stream().flatMap(part -> part.lines(which)).toList());
    }

    /** Every bound lies in the figure's own frame, so a band that reaches a strip beyond it is open there. */
    private static Region runningThrough(Region region, Ruler strip) {
        UnaryOperator<Band> opened = band ->
                strip.share(band.low().value()) < 1 && strip.share(band.high().value()) > 0
                        ? new Band(
                                new Edge(band.low().value(), false, true),
                                new Edge(band.high().value(), false, true))
                        : band;
        return new Region(
                region.name(),
                region.forecast(),
                region.columns().stream()
                        .map(column -> new Column(
                                column.x(),
                                column.excluded().stream().map(opened).toList(),
                                column.notComputed(),
                                column.state()))
                        .toList());
    }

    private static Data axis(ExclusionFigure.Axis axis, Ruler ruler) {
        Unit common = COMMON_UNITS.stream()
                .filter(unit -> axis.unit().factorTo(unit).isPresent())
                .findFirst()
                .orElse(axis.unit());
        return Data.fields()
                .with("label", ChartData.runs(AxisTitle.of(axis, 0)))
                .with(
                        "scale",
                        switch (ruler.kind()) {
                            case LINEAR -> "linear";
                            case LOGARITHMIC -> "log";
                            case SIGNED -> "symlog";
                        })
                .with("linear_within", Math.pow(10, ruler.knee()))
                .with("low", ruler.valueAtShare(0))
                .with("high", ruler.valueAtShare(1))
                .with("unit", axis.unit().symbol())
                .with("common_unit", common.symbol())
                .with("to_common_unit", axis.unit().factorTo(common).orElseThrow());
    }
}
