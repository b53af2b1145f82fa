package org.heatprint.commands.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.heatprint.api.Series;
import org.heatprint.api.report.Data;
import org.heatprint.commands.plot.drawing.Point;

/** The outlines of an exclusion figure in its axes' units, for a front end that draws them at a zoom of its own. */
public final class ExclusionPlane {
    /** How far the outlines go beyond the figure's frame: in decades, or on a linear axis in lengths of the frame. */
    private static final double REACH = 30;

    private final ExclusionFigure figure;
    private final Ruler view;
    private final ExclusionFrame whole;

    private ExclusionPlane(ExclusionFigure figure, double lowest, double highest) {
        this.figure = figure;
        ExclusionFrame frame = ExclusionFrame.of(figure);
        Ruler up = frame.hasScale() ? unsigned(frame.y()) : anyScale(figure, lowest, highest);
        double reach = REACH * (up.kind() == Ruler.Kind.LINEAR ? up.length() : 1);
        Ruler all = up.between(
                Math.max(up.low() - reach, up.position(lowest)), Math.min(up.high() + reach, up.position(highest)));
        Ruler seen = up.between(Math.max(up.low(), all.low()), Math.min(up.high(), all.high()));
        view = seen.length() > 0 ? seen : up;
        whole = new ExclusionFrame(unsigned(frame.x()), seen.length() > 0 ? all : up, true);
    }

    /** The y axis was searched from {@code lowest} to {@code highest}. */
    public static Data.Fields of(ExclusionFigure figure, double lowest, double highest) {
        return new ExclusionPlane(figure, lowest, highest).fields();
    }

    private static Ruler unsigned(Ruler ruler) {
        return ruler.kind() == Ruler.Kind.SIGNED
                ? Ruler.through(new double[] {ruler.value(ruler.low()), ruler.value(ruler.high())}, false)
                : ruler;
    }

    /** While no value is known: the searched range, as far as it can be drawn. */
    private static Ruler anyScale(ExclusionFigure figure, double lowest, double highest) {
        boolean log = figure.y().preferLog() && lowest >= 0;
        DoubleSummaryStatistics ends = DoubleStream.of(lowest, highest)
                .filter(end -> Math.abs(end) < 1e100 && (!log || end > 0))
                .summaryStatistics();
        double top = ends.getCount() == 0 ? 1 : ends.getMax();
        double bottom = ends.getCount() == 2 ? ends.getMin() : log ? 1e-12 * top : top - 1;
        return Ruler.through(new double[] {bottom, top}, log);
    }

    private Data.Fields fields() {
        return Data.fields()
                .with("title", figure.heading())
                .with("notes", Data.texts(figure.notes()))
                .with("x", axis(whole.x(), whole.x()))
                .with("y", axis(view, whole.y()))
                .with("regions", Data.items(figure.regions(), this::region));
    }

    /** {@code view} shows the bounds, and the outlines hold within {@code extent}. */
    private static Data axis(Ruler view, Ruler extent) {
        return Data.fields()
                .with("log", view.kind() == Ruler.Kind.LOGARITHMIC)
                .with("view", Series.of(view.valueAtShare(0), view.valueAtShare(1)))
                .with("extent", Series.of(extent.valueAtShare(0), extent.valueAtShare(1)));
    }

    private Data region(ExclusionFigure.Region region) {
        RegionShape shape = new RegionShape(region, whole);
        return Data.fields()
                .with("name", region.name())
                .with("forecast", region.forecast())
                .with("excluded", Data.items(shape.excluded(), this::path))
                .with("unknown", Data.items(shape.unknown(), this::path))
                .with("bounds", Data.items(shape.lines(Outlines.Line.BOUND), this::path))
                .with("invalid_bounds", Data.items(shape.lines(Outlines.Line.INVALID), this::path));
    }

    private Data path(List<Point> points) {
        return Data.items(
                points,
                point -> new Data.Numbers(
                        Series.of(whole.x().valueAtShare(point.x()), whole.y().valueAtShare(point.y()))));
    }
}
