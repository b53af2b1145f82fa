package org.heatprint.inference.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heatprint.api.Distortion;
import org.heatprint.api.InputException;
import org.heatprint.api.Measurement;
import org.heatprint.api.Products;
import org.heatprint.graph.Address;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Engine;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.Supervisor;
import org.heatprint.graph.Workers;

/**
 * χ² of a scenario against the experiments of its analysis. It is the squared length of a residual, with a row for each
 * channel of each spectrometer and then the surveys' rows. Immutable, and safe for many threads.
 */
public final class Likelihood {
    private final Engine engine;
    private final Scenario scenario;
    private final Experiments experiments;
    private final Nuisances nuisances;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Integer, Address> addresses = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<double[]> data = new ArrayList<>();
    private final Optional<SurveyPatches> patches;
    private final Optional<Sky> truth;
    private int listed;

    /** Binds the experiments, and computes the sky that the mocks among them see. */
    public Likelihood(Engine engine, Scenario scenario) {
        this(engine, scenario, false);
    }

    /** With {@code allMocks}, an experiment that has data sees that sky too. */
    Likelihood(Engine engine, Scenario scenario, boolean allMocks) {
        this.engine = engine;
        this.scenario = scenario;
        experiments = new Experiments(engine, scenario);
        warnings.addAll(experiments.warnings);
        nuisances = supervised(
                scenario.analysis().foregrounds().stream()
                                .allMatch(one -> one.provider().origin().isBuiltIn())
                        && scenario.analysis().truth().isEmpty(),
                () -> new Nuisances(engine, scenario, experiments, allMocks, this::order));
        boolean mocks = allMocks
                || !experiments.surveys.isEmpty()
                || experiments.spectrometers.stream()
                        .anyMatch(spectro -> spectro.measurement().isEmpty());
        truth = mocks ? Optional.of(experiments.predict(truthOf(scenario))) : Optional.empty();
        for (int i = 0; i < experiments.spectrometers.size(); i++) {
            Optional<Measurement> measured = experiments.spectrometers.get(i).measurement();
            data.add((measured.isPresent() && !allMocks
                            ? measured.get().residual()
                            : truth.orElseThrow().spectra().get(i).intensity())
                    .toArray());
        }
        patches = truth.flatMap(Sky::anisotropies)
                .map(seen -> new SurveyPatches(experiments.surveys, seen, warnings::add));
        truth.ifPresent(sky -> warnings.addAll(sky.warnings()));
        if (!mocks && scenario.analysis().truth().isPresent()) {
            warnings.add("analysis.truth has no effect: no experiment is a mock.");
        }
        if (experiments.spectrometers.isEmpty()
                && !scenario.analysis().foregrounds().isEmpty()) {
            warnings.add("The foregrounds have no effect: they are fitted in spectrometers only.");
        }
    }

    /** The analysis's experiments, or else the scenario's detector. */
    public static List<Choice> experimentsOf(Scenario scenario) {
        List<Choice> given = scenario.analysis().experiments();
        return given.isEmpty() ? List.of(scenario.detector()) : given;
    }

    private static Scenario truthOf(Scenario scenario) {
        return scenario.analysis().truth().map(Analysis.Truth::scenario).orElse(scenario);
    }

    /** All the plans that a likelihood rests on; the first has the scenario as it was read. It computes no model. */
    public static List<Plan> plans(Engine engine, Scenario scenario) {
        return plans(engine, scenario, new Experiments(engine, scenario));
    }

    public List<Plan> plans() {
        return plans(engine, scenario, experiments);
    }

    private static List<Plan> plans(Engine engine, Scenario scenario, Experiments experiments) {
        List<Plan> plans = new ArrayList<>(List.of(experiments.bound.plan()));
        plans.addAll(experiments.plans(scenario));
        scenario.analysis().truth().map(Analysis.Truth::scenario).ifPresent(sky -> {
            plans.addAll(experiments.plans(sky));
            plans.add(Plan.of(engine.catalog(), sky, List.of(), sky.analysis().foregrounds()));
        });
        return plans;
    }

    private List<Variable> order(List<Variable> freeNuisances) {
        Analysis analysis = scenario.analysis();
        for (Analysis.Free free : analysis.free()) {
            Optional<Variable> nuisance = freeNuisances.stream()
                    .filter(one -> one.key().equals(free.key()))
                    .findFirst();
            if (nuisance.isPresent()) {
                variables.add(nuisance.get());
            } else if (Address.isOfModel(scenario, free.key())) {
                Address address = Address.of(scenario, free.key(), free.location());
                addresses.put(variables.size(), address);
                variables.add(Variable.of(
                        free.key(),
                        address.parameter(),
                        address.value(),
                        Variable.Role.MODEL,
                        Double.POSITIVE_INFINITY,
                        analysis));
            } else {
                warnings.add(free.key() + " is listed under free, but these experiments do not fit it.");
            }
        }
        listed = variables.size();
        for (Variable.Role role : List.of(Variable.Role.SHAPE, Variable.Role.AMPLITUDE)) {
            freeNuisances.stream()
                    .filter(one -> one.role() == role && !variables.contains(one))
                    .forEach(variables::add);
        }
        return variables;
    }

    private <R> R supervised(boolean trusted, Supplier<R> work) {
        return trusted ? work.get() : Supervisor.run(engine.settings().timeLimit(), work);
    }

    public Scenario scenario() {
        return scenario;
    }

    public Workers workers() {
        return engine.settings().workers();
    }

    /** Those listed under {@code free}, in that order; then the other shapes, and the other amplitudes. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** How many of them are listed under {@code free}. */
    public int listed() {
        return listed;
    }

    /** The scenario's own values of all of them. */
    public double[] start() {
        return variables.stream().mapToDouble(Variable::value).toArray();
    }

    /** The model's variables, by their places. */
    public Map<Integer, Address> modelVariables() {
        return Collections.unmodifiableMap(addresses);
    }

    /** Whether a prediction takes angular spectra, which cost a hundred times what a distortion does. */
    public boolean isDear() {
        return patches.isPresent();
    }

    /** What holds at every point. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * χ² with the first variables, at least the listed ones, at the given values, and all later ones fitted. It is for
     * chains, so the nearest minimum will do.
     */
    public Fit at(double[] first) {
        double[] values = start();
        System.arraycopy(first, 0, values, 0, first.length);
        Sky sky = predict(values);
        return fit(sky, residual(sky), values, Map.of(), first.length);
    }

    /** χ² of a sky with every nuisance fitted, and with each model variable that has a slope moved along it. */
    public Fit fit(Sky sky, double[] values, Map<Integer, double[]> slopes) {
        return fit(sky, residual(sky), values, slopes, 0);
    }

    /** χ² of a like likelihood's sky and nuisances against this one's data. */
    Fit fitAgainst(Sky sky, Likelihood other) {
        double[] residual = residual(sky);
        Columns.add(1, Columns.difference(other.nuisances.present(), nuisances.present()), residual);
        return other.fit(sky, residual, other.start(), Map.of(), 0);
    }

    /** χ² of a sky without any distortion. It is for spectrometers only. */
    Fit fitBlackbody() {
        double[] residual = experiments.whitened(
                experiments.spectrometers,
                spectro -> Columns.times(-1, data.get(experiments.spectrometers.indexOf(spectro))));
        return fit(new Sky(scenario, List.of(), Optional.empty(), List.of()), residual, start(), Map.of(), 0);
    }

    private Fit fit(Sky sky, double[] residual, double[] values, Map<Integer, double[]> slopes, int firstFitted) {
        int[] fitted = IntStream.range(firstFitted, values.length)
                .filter(i -> !addresses.containsKey(i) || slopes.containsKey(i))
                .toArray();
        Descent descent = new Descent(variables, nuisances, residual, values.clone(), new TreeMap<>(slopes));
        return supervised(nuisances.areBuiltIn(), () -> new Fit(this, sky, descent, fitted, firstFitted == 0));
    }

    /** Computes the model at the values of its variables. */
    public Sky predict(double[] values) {
        Scenario changed = scenario;
        for (Map.Entry<Integer, Address> variable : addresses.entrySet()) {
            if (values[variable.getKey()] != variables.get(variable.getKey()).value()) {
                changed = variable.getValue().with(changed, values[variable.getKey()]);
            }
        }
        return truth.isPresent() && truth.get().scenario() == changed ? truth.get() : experiments.predict(changed);
    }

    /** The model less the data, before any nuisance. */
    public double[] residual(Sky sky) {
        double[] residual = experiments.whitened(experiments.spectrometers, spectro -> {
            int i = experiments.spectrometers.indexOf(spectro);
            return Columns.difference(sky.spectra().get(i).intensity().toArray(), data.get(i));
        });
        if (patches.isPresent()) {
            residual =
                    Arrays.copyOf(residual, experiments.channels + patches.get().rows());
            patches.get().residual(sky.anisotropies().orElseThrow(), residual, experiments.channels);
        }
        return residual;
    }

    /**
     * The distortion whose μ and y are the derived ones: that of the first spectrometer. Where there are only surveys,
     * it is that of the scenario's detector, if that can see one and the model reaches far enough to give it.
     */
    public Optional<Distortion> distortion(Sky sky) {
        if (!sky.spectra().isEmpty()) {
            return Optional.of(sky.spectra().get(0));
        }
        try {
            return Optional.of(engine.evaluate(engine.plan(sky.scenario(), List.of(Products.DISTORTION)))
                    .get(Products.DISTORTION));
        } catch (InputException noDistortion) {
            return Optional.empty();
        }
    }

    Experiments experiments() {
        return experiments;
    }

    Map<String, Double> byExperiment(double[] residual) {
        Map<String, Double> sums = new LinkedHashMap<>();
        experiments.choices.forEach(choice -> sums.put(choice.title(), 0.0));
        for (Experiments.Spectro spectro : experiments.spectrometers) {
            double[] own = Arrays.copyOfRange(residual, spectro.firstRow(), spectro.firstRow() + spectro.rows());
            sums.put(spectro.choice().title(), Columns.dot(own, own));
        }
        patches.ifPresent(surveys -> {
            for (int row = 0; row < surveys.rows(); row++) {
                sums.merge(surveys.owner(row), Math.pow(residual[experiments.channels + row], 2), Double::sum);
            }
        });
        return sums;
    }
}
