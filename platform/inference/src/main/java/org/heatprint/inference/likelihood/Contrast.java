package org.heatprint.inference.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heatprint.graph.Address;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Engine;
import org.heatprint.graph.Scenario;

/** One scenario as a mock sky, against which others are fitted: how well its experiments tell them from it. */
public final class Contrast {
    private final Likelihood likelihood;
    private final Sky sky;

    /** The experiments, foregrounds and priors are those of the scenario's analysis; its model is held. */
    public Contrast(Engine engine, Scenario scenario) {
        Analysis given = scenario.analysis();
        Analysis nuisancesOnly = new Analysis(
                given.experiments(),
                given.foregrounds(),
                given.fixed(),
                given.free().stream()
                        .filter(free -> !Address.isOfModel(scenario, free.key()))
                        .toList(),
                Optional.empty());
        likelihood = new Likelihood(engine, scenario.withAnalysis(nuisancesOnly), true);
        sky = likelihood.predict(likelihood.start());
    }

    /** Δχ² of another scenario, with the nuisances marginalised; nothing if its experiments or nuisances differ. */
    public OptionalDouble of(Contrast other) {
        if (!likelihood
                        .experiments()
                        .detectors()
                        .equals(other.likelihood.experiments().detectors())
                || !keys().equals(other.keys())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                likelihood.fitAgainst(other.sky, other.likelihood).chiSquared());
    }

    private List<String> keys() {
        return likelihood.variables().stream().map(Variable::key).toList();
    }

    public List<String> warnings() {
        return likelihood.warnings();
    }
}
