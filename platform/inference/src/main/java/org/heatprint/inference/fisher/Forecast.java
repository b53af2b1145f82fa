package org.heatprint.inference.fisher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heatprint.api.Distortion;
import org.heatprint.api.InputException;
import org.heatprint.api.Shape;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Format;
import org.heatprint.inference.likelihood.Columns;
import org.heatprint.inference.likelihood.Fit;
import org.heatprint.inference.likelihood.Likelihood;
import org.heatprint.inference.likelihood.Refit;
import org.heatprint.inference.likelihood.Slope;
import org.heatprint.inference.likelihood.Variable;

/** The best fit of a likelihood, and the errors that its Fisher matrix gives there, priors included. */
public final class Forecast {
    /** A σ that moves by more than this with a derivative's step is not to be relied on. */
    private static final double UNCONVERGED = 0.05;

    /**
     * A variable, or something derived from them.
     *
     * @param sigma empty if it lies along a degenerate direction
     * @param loading its product with another's is their covariance
     */
    public record Estimate(String key, Unit unit, double value, OptionalDouble sigma, double[] loading) {
        public double covariance(Estimate other) {
            return Columns.dot(loading, other.loading);
        }
    }

    /**
     * How a derivative was taken.
     *
     * @param change the largest relative change of a σ between this step and its double or half; empty if degenerate
     */
    public record Derivative(String key, double step, OptionalDouble change) {}

    private final Likelihood likelihood;
    private final Fit best;
    private final Errors errors;

    private final List<Estimate> estimates = new ArrayList<>();
    private final List<Estimate> derived = new ArrayList<>();
    private final List<Derivative> derivatives = new ArrayList<>();
    private final Optional<Distortion> distortion;

    private Forecast(Likelihood likelihood, Fit centre, Runnable tick) {
        this.likelihood = likelihood;
        Steps steps = new Steps(likelihood, centre, tick);
        errors = steps.errors();

        Map<Integer, Slope> slopes = steps.slopes();
        Map<Integer, double[]> informative = Slope.residuals(slopes);
        informative.keySet().removeIf(errors::isSetAside);
        best = likelihood.fit(centre.sky(), centre.values(), informative);
        double[] values = best.values();
        for (int i = 0; i < values.length; i++) {
            Variable variable = likelihood.variables().get(i);
            estimates.add(estimate(variable.key(), variable.unit(), values[i], errors.unit(i)));
        }
        slopes.forEach((i, slope) -> derivatives.add(new Derivative(
                estimates.get(i).key(),
                slope.step(),
                errors.isSetAside(i) ? OptionalDouble.empty() : OptionalDouble.of(steps.change(i)))));
        distortion = centre.distortion();
        distortion.ifPresent(seen -> derive(amplitudes(seen), slopes, Columns.difference(values, centre.values())));
    }

    /** Searches for the best fit, unless the scenario is the truth of mocks alone, and takes the derivatives there. */
    public static Forecast of(Likelihood likelihood) {
        return of(likelihood, () -> {});
    }

    /** {@code tick} is told of each derivative of the model, from any thread. */
    public static Forecast of(Likelihood likelihood, Runnable tick) {
        if (likelihood.variables().isEmpty()) {
            throw new InputException(
                    likelihood.scenario().location(),
                    "Nothing is free, so there is nothing to fit.",
                    "List parameters under analysis.free.");
        }
        double[] start = likelihood.start();
        Fit centre = likelihood.fit(likelihood.predict(start), start, Map.of());
        if (centre.chiSquared() > 1e-12) {
            Refit refit = new Refit(likelihood, likelihood.modelVariables().keySet(), Map.of());
            double[] found = refit.from(start, chiSquared -> likelihood.isDear() ? 1 : 1e-4)
                    .fit()
                    .values();
            centre = likelihood.fit(likelihood.predict(found), found, Map.of());
        }
        return new Forecast(likelihood, centre, tick);
    }

    private Estimate estimate(String key, Unit unit, double value, double[] gradient) {
        return new Estimate(key, unit, value, errors.sigma(gradient), errors.loading(gradient));
    }

    private void derive(double[] amplitudes, Map<Integer, Slope> slopes, double[] lastStep) {
        double[][] gradients = new double[amplitudes.length][lastStep.length];
        slopes.forEach((variable, slope) -> {
            for (int point = 0; point < slope.skies().size(); point++) {
                double[] there = Arrays.copyOf(
                        amplitudes(
                                likelihood.distortion(slope.skies().get(point)).orElseThrow()),
                        amplitudes.length);
                for (int k = 0; k < amplitudes.length; k++) {
                    gradients[k][variable] += slope.weights()[point] * (there[k] - amplitudes[k]);
                }
            }
        });
        for (int k = 0; k < amplitudes.length; k++) {
            String key = k == 0 ? "mu" : k == 1 ? "y" : "mu_" + (k - 1);
            derived.add(estimate(key, Unit.ONE, amplitudes[k] + Columns.dot(gradients[k], lastStep), gradients[k]));
        }
    }

    private static double[] amplitudes(Distortion distortion) {
        return DoubleStream.concat(
                        DoubleStream.of(distortion.amplitude(Shape.MU), distortion.amplitude(Shape.Y)),
                        DoubleStream.of(distortion.residual().toArray()))
                .toArray();
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    /** One for each of the likelihood's variables. */
    public List<Estimate> estimates() {
        return List.copyOf(estimates);
    }

    /** μ, y and the residual amplitudes, as {@link #distortion()} defines them; none if there is no such thing. */
    public List<Estimate> derived() {
        return List.copyOf(derived);
    }

    public Optional<Distortion> distortion() {
        return distortion;
    }

    public List<Derivative> derivatives() {
        return List.copyOf(derivatives);
    }

    public double[] bestFit() {
        return best.values();
    }

    public double chiSquared() {
        return best.chiSquared();
    }

    /** Empty if the variable lies along a degenerate direction. */
    public OptionalDouble sigma(int variable) {
        return estimates.get(variable).sigma;
    }

    /** Each variable's σ by its key, or null. */
    public Data.Fields sigmas() {
        Map<String, Data> sigmas = new LinkedHashMap<>();
        estimates.forEach(estimate -> sigmas.put(estimate.key, Data.of(estimate.sigma)));
        return new Data.Fields(sigmas);
    }

    /** Of all variables. One variable of each degenerate direction is held, and has zeros. */
    public double[][] covariance() {
        return estimates.stream()
                .map(row -> estimates.stream().mapToDouble(row::covariance).toArray())
                .toArray(double[][]::new);
    }

    /** Changes that the experiments cannot see: in each, how far every variable that takes part moves, by key. */
    public List<Map<String, Double>> degenerateDirections() {
        List<Map<String, Double>> named = new ArrayList<>();
        for (double[] direction : errors.degenerateDirections()) {
            Map<String, Double> moves = new LinkedHashMap<>();
            IntStream.range(0, direction.length)
                    .filter(i -> direction[i] != 0)
                    .forEach(i -> moves.put(estimates.get(i).key, direction[i]));
            named.add(moves);
        }
        return named;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(best.warnings());
        for (Map<String, Double> moves : degenerateDirections()) {
            warnings.add(
                    moves.size() == 1
                            ? moves.keySet().iterator().next() + " is degenerate: it changes nothing that these"
                                    + " experiments see, and has no σ. Hold it, or give it a prior."
                            : String.join(", ", moves.keySet())
                                    + " are degenerate, and have no σ: changing them in the ratio "
                                    + moves.values().stream()
                                            .map(Format::rounded)
                                            .collect(Collectors.joining(" : "))
                                    + " changes nothing that these experiments see. Hold one, or give it a prior.");
        }
        for (Derivative derivative : derivatives) {
            if (derivative.change.orElse(0) > UNCONVERGED) {
                warnings.add("The derivative by " + derivative.key + " has not converged: a σ moves by "
                        + Format.rounded(100 * derivative.change.getAsDouble())
                        + "% with its step. Check with sample.");
            }
        }
        IntStream.range(0, likelihood.listed())
                .forEach(i -> nearEdge(likelihood.variables().get(i), estimates.get(i))
                        .ifPresent(warnings::add));
        return warnings;
    }

    private static Optional<String> nearEdge(Variable variable, Estimate estimate) {
        double sigma = estimate.sigma.orElse(0);
        return estimate.value - sigma < variable.confine(Double.NEGATIVE_INFINITY)
                        || estimate.value + sigma > variable.confine(Double.POSITIVE_INFINITY)
                ? Optional.of(
                        variable.key() + " = " + Format.rounded(estimate.value) + " lies within 1σ of the end of its"
                                + " range, of which a Fisher error knows nothing. For a bound, use limit.")
                : Optional.empty();
    }
}
