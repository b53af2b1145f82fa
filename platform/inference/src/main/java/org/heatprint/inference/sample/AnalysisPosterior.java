package org.heatprint.inference.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Distortion;
import org.heatprint.api.InputException;
import org.heatprint.api.Node;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.graph.Engine;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.Guard;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.Step;
import org.heatprint.graph.Workers;
import org.heatprint.inference.fisher.Forecast;
import org.heatprint.inference.likelihood.Fit;
import org.heatprint.inference.likelihood.Likelihood;
import org.heatprint.inference.likelihood.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of what an analysis lists under {@code free}. Every other nuisance is integrated out: exactly where it
 * is linear, and by Laplace's method where it is not. Nothing is computed until it is asked for.
 */
public final class AnalysisPosterior implements Posterior {

    /** What a stage without a large product is taken to cost, in bytes. */
    private static final double SMALL_STAGE = 4096;

    private final Engine engine;
    private final Scenario scenario;
    private @Nullable Likelihood likelihood;
    private List<Dimension> dimensions = List.of();
    private boolean hasDistortion;

    public AnalysisPosterior(Engine engine, Scenario scenario) {
        this.engine = engine;
        this.scenario = scenario;
        if (scenario.analysis().free().isEmpty()) {
            throw nothingFree();
        }
    }

    private InputException nothingFree() {
        return new InputException(
                scenario.location(),
                "No parameter that these experiments fit is free, so there is nothing to sample.",
                "List some under analysis.free, as in {free: [primordial.n_s]}.");
    }

    private synchronized Likelihood likelihood() {
        if (likelihood == null) {
            Likelihood made = new Likelihood(engine, scenario);
            if (made.listed() == 0) {
                throw nothingFree();
            }
            dimensions = made.variables().subList(0, made.listed()).stream()
                    .map(variable -> new Dimension(
                            variable.key(),
                            variable.unit().symbol(),
                            variable.prior().min(),
                            variable.prior().max(),
                            variable.prior().logarithmic()))
                    .toList();
            hasDistortion = made.distortion(made.predict(made.start())).isPresent();
            likelihood = made;
        }
        return likelihood;
    }

    @Override
    public synchronized List<Dimension> dimensions() {
        likelihood();
        return dimensions;
    }

    @Override
    public synchronized List<String> derived() {
        likelihood();
        return hasDistortion ? List.of("mu", "y", "chi2") : List.of("chi2");
    }

    /** The distortion that defines the derived μ and y. */
    public Optional<Distortion> distortion() {
        return likelihood().distortion(likelihood().predict(likelihood().start()));
    }

    @Override
    public Function<double[], Point> evaluator(Workers workers) {
        Evaluator.Settings settings = engine.settings();
        Likelihood own = new Likelihood(
                new Engine(
                        engine.catalog(),
                        engine.evaluator(),
                        new Evaluator.Settings(workers, settings.timeLimit(), settings.starting())),
                scenario);
        boolean amplitudes = derived().size() > 1;
        return values -> {
            Fit fit = own.at(values);
            return new Point(
                    (fit.chiSquared() + fit.logDeterminant()) / 2, () -> derived(fit, amplitudes), fit.warnings());
        };
    }

    private static double[] derived(Fit fit, boolean amplitudes) {
        if (!amplitudes) {
            return new double[] {fit.chiSquared()};
        }
        Distortion distortion =
                fit.distortion().orElseThrow(() -> new ComputationException("Its μ and y cannot be computed."));
        return new double[] {distortion.amplitude(Shape.MU), distortion.amplitude(Shape.Y), fit.chiSquared()};
    }

    /** The slopes of the residual, with the nuisances refitted, give a Fisher matrix even where it has no inverse. */
    @Override
    public Start start() {
        Likelihood whole = likelihood();
        Forecast forecast = Forecast.of(whole);
        int size = whole.listed();
        double[] best = Arrays.copyOf(forecast.bestFit(), size);
        double[] residual = whole.at(best).residual();
        double[][] slopes = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] moved = best.clone();
            moved[i] = stepped(whole.variables().get(i), best[i], forecast, i);
            double step = moved[i] - best[i];
            double[] there = whole.at(moved).residual();
            slopes[i] = Series.generate(there.length, row -> (there[row] - residual[row]) / step)
                    .toArray();
        }
        DMatrixRMaj jacobian = new DMatrixRMaj(slopes);
        return new Start(
                best, CommonOps_DDRM.multTransB(jacobian, jacobian, null).get2DData(), costs(whole));
    }

    private static double stepped(Variable variable, double value, Forecast forecast, int index) {
        double step = forecast.derivatives().stream()
                .filter(derivative -> derivative.key().equals(variable.key()))
                .mapToDouble(derivative -> Math.abs(derivative.step()))
                .findFirst()
                .orElseGet(() -> 1e-2 * forecast.sigma(index).orElse(variable.smallOffset()));
        double above = variable.parameter().max() - value;
        double below = value - variable.parameter().min();
        return above >= Math.min(step, below) ? value + Math.min(step, above / 2) : value - Math.min(step, below / 2);
    }

    /**
     * The size of the products that a change makes anew. It is a rough measure of the time, but unlike the time it is
     * the same on every machine, and so the chains are too.
     */
    private double[] costs(Likelihood whole) {
        List<Evaluation> evaluations =
                whole.plans().stream().map(engine::evaluate).toList();
        double[] costs = new double[whole.listed()];
        Arrays.fill(costs, SMALL_STAGE);
        whole.modelVariables().forEach((index, address) -> {
            Map<String, Double> remade = new TreeMap<>();
            for (Evaluation evaluation : evaluations) {
                for (Step step : evaluation.plan().steps()) {
                    boolean owns = step.choice()
                            .filter(choice ->
                                    choice.name().equals(address.owner().name()))
                            .isPresent();
                    if (owns || step.inputs().stream().anyMatch(input -> remade.containsKey(input.label()))) {
                        remade.put(step.label(), SMALL_STAGE + bytes(step, evaluation));
                    }
                }
            }
            costs[index] += remade.values().stream().mapToDouble(size -> size).sum();
        });
        return costs;
    }

    private static long bytes(Step step, Evaluation evaluation) {
        return step.choice()
                .map(choice -> choice.provider().model() instanceof Node<?> node
                        ? Guard.call(choice, () -> bytes(node, evaluation.value(step)))
                        : Long.valueOf(0))
                .orElse(0L);
    }

    private static <T> long bytes(Node<T> node, Object product) {
        return Math.max(0, node.bytes(node.product().cast(product)));
    }
}
