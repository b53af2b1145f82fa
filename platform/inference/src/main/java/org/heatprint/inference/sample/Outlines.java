package org.heatprint.inference.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.heatprint.api.Series;

/** Finds where a grid of values crosses a level, by marching squares. All beyond the grid counts as below it. */
final class Outlines {

    private record Node(int i, int j) {}

    /** A line of the grid that an outline crosses. */
    private record Crossing(Node inside, Node outside) {}

    private final double[][] values;
    private final double level;

    private Outlines(double[][] values, double level) {
        this.values = values;
        this.level = level;
    }

    /** Closed curves, in units of the grid's indices. */
    static List<Density.Curve> of(double[][] values, double level) {
        return new Outlines(values, level).trace();
    }

    private boolean isOnGrid(Node node) {
        return node.i >= 0 && node.j >= 0 && node.i < values.length && node.j < values[0].length;
    }

    private boolean isInside(Node node) {
        return isOnGrid(node) && values[node.i][node.j] >= level;
    }

    private List<Density.Curve> trace() {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int i = -1; i < values.length; i++) {
            for (int j = -1; j < values[0].length; j++) {
                link(List.of(new Node(i, j), new Node(i + 1, j), new Node(i + 1, j + 1), new Node(i, j + 1)), next);
            }
        }
        List<Density.Curve> curves = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Crossing> loop = new ArrayList<>();
            for (Crossing at = next.keySet().iterator().next();
                    next.containsKey(at);
                    at = Objects.requireNonNull(next.remove(at))) {
                loop.add(at);
            }
            curves.add(new Density.Curve(
                    Series.generate(loop.size(), k -> place(loop.get(k), Node::i)),
                    Series.generate(loop.size(), k -> place(loop.get(k), Node::j))));
        }
        return curves;
    }

    /** Going round a square, each way out of the region is joined to the next way in. */
    private void link(List<Node> corners, Map<Crossing, Crossing> next) {
        for (int out = 0; out < 4; out++) {
            if (isInside(corners.get(out)) && !isInside(corners.get((out + 1) % 4))) {
                int in = out + 2;
                while (!isInside(corners.get(in % 4))) {
                    in++;
                }
                next.put(
                        new Crossing(corners.get(out), corners.get((out + 1) % 4)),
                        new Crossing(corners.get(in % 4), corners.get((in - 1) % 4)));
            }
        }
    }

    private double place(Crossing crossing, ToDoubleFunction<Node> index) {
        double inside = values[crossing.inside.i][crossing.inside.j];
        double share = isOnGrid(crossing.outside)
                ? (inside - level) / (inside - values[crossing.outside.i][crossing.outside.j])
                : 0.5;
        return (1 - share) * index.applyAsDouble(crossing.inside) + share * index.applyAsDouble(crossing.outside);
    }
}
