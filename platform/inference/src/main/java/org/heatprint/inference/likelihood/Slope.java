package org.heatprint.inference.likelihood;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Parameter;

/**
 * The derivative of a likelihood's residual by one of the model's variables, from one step.
 *
 * @param bend the second difference over the first. It grows with the step where the model is curved, and shrinks with
 *     it where numerical noise prevails.
 * @param skies the three that were computed
 * @param weights what each counts for in the derivative
 */
public record Slope(double step, double[] residual, double bend, List<Sky> skies, double[] weights) {
    /** As a share of the value: about 1σ of Planck. Smaller steps let noise in C_l pass for information. */
    private static final double USUAL_STEP = 0.01;

    /** A step that changes the residual by less than this is too small for a value that is as good as zero. */
    private static final double UNSEEN = 1e-3;

    /** A central difference; at the edge of the parameter's range, a one-sided one of the same order. */
    public static Slope of(Likelihood likelihood, Sky centre, double[] values, int variable, double wanted) {
        Parameter<Double> parameter = likelihood.variables().get(variable).parameter();
        double step = Math.min(wanted, (parameter.max() - parameter.min()) / 4);
        int side = values[variable] - step < parameter.min() ? 1 : values[variable] + step > parameter.max() ? -1 : 0;
        List<Sky> skies = new ArrayList<>();
        for (int offset = side - 1; offset <= side + 1; offset++) {
            skies.add(offset == 0 ? centre : moved(likelihood, values, variable, offset * step));
        }
        double[] weights = {(-0.5 - side) / step, 2 * side / step, (0.5 - side) / step};
        List<double[]> residuals = skies.stream().map(likelihood::residual).toList();
        double[] rise = Columns.difference(residuals.get(2), residuals.get(0));
        double[] curve = Columns.difference(residuals.get(2), residuals.get(1));
        Columns.add(-1, Columns.difference(residuals.get(1), residuals.get(0)), curve);
        double[] slope = Columns.times(0.5 / step, rise);
        Columns.add(-side / step, curve, slope);
        return new Slope(step, slope, Columns.length(curve) / Columns.length(rise), skies, weights);
    }

    /** The same from the usual step. */
    public static Slope of(Likelihood likelihood, Sky centre, double[] values, int variable) {
        return of(likelihood, centre, values, variable, firstStep(likelihood, centre, values, variable));
    }

    /** 1% of the value; but where that is as good as zero, the power of ten that changes χ² by about 1. */
    private static double firstStep(Likelihood likelihood, Sky centre, double[] values, int index) {
        Variable variable = likelihood.variables().get(index);
        Parameter<Double> parameter = variable.parameter();
        double[] here = likelihood.residual(centre);
        DoubleUnaryOperator signal = step -> Columns.length(Columns.difference(
                likelihood.residual(
                        moved(likelihood, values, index, values[index] + step > parameter.max() ? -step : step)),
                here));
        double widest = USUAL_STEP * (parameter.max() - parameter.min());
        double usual = USUAL_STEP * Math.abs(values[index]);
        if (usual > widest
                || parameter.min() > 0
                || parameter.max() < 0
                || (usual > 0 && signal.applyAsDouble(usual) > UNSEEN)) {
            return usual;
        }
        double step = Math.max(usual, variable.smallOffset());
        for (int pass = 0; pass < 8; pass++) {
            double seen = signal.applyAsDouble(step);
            double next = Math.pow(10, Math.rint(Math.log10(step * Math.min(1e4, 1 / seen))));
            step = Math.max(usual, Math.min(next, widest));
            if ((seen > 0.01 && seen < 100) || step != next) {
                break;
            }
        }
        return step;
    }

    private static Sky moved(Likelihood likelihood, double[] values, int variable, double offset) {
        double[] moved = values.clone();
        moved[variable] += offset;
        return likelihood.predict(moved);
    }

    /** The usual slopes of several variables, computed side by side. */
    public static Map<Integer, Slope> of(
            Likelihood likelihood, Sky centre, double[] values, Collection<Integer> variables) {
        List<Integer> order = List.copyOf(variables);
        Map<Integer, Slope> slopes = new ConcurrentHashMap<>();
        likelihood
                .workers()
                .forEach(order.size(), i -> slopes.put(order.get(i), of(likelihood, centre, values, order.get(i))));
        return new TreeMap<>(slopes);
    }

    /** The residuals' derivatives alone, as a fit takes them. */
    public static Map<Integer, double[]> residuals(Map<Integer, Slope> slopes) {
        Map<Integer, double[]> residuals = new TreeMap<>();
        slopes.forEach((variable, slope) -> residuals.put(variable, slope.residual));
        return residuals;
    }
}
