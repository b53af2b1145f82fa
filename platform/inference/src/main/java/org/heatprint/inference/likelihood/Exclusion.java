package org.heatprint.inference.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Format;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Engine;
import org.heatprint.graph.Provider;
import org.heatprint.graph.Scenario;

/**
 * Whether a spectrum that has been measured already excludes a scenario. The rule is that of a limit: Δχ² > 4 against a
 * blackbody, with the measurement's own nuisances refitted for both.
 */
public record Exclusion(Choice experiment, String instrument, double deltaChiSquared) {
    private static final double THRESHOLD = 4;

    /** One for each built-in detector that has data. The scenario's own analysis plays no part. */
    public static List<Exclusion> of(Engine engine, Scenario scenario) {
        List<Exclusion> verdicts = new ArrayList<>();
        for (Provider provider : engine.catalog().providers()) {
            if (provider.hasData() && provider.origin().isBuiltIn()) {
                Choice choice = Choice.byDefault(provider, scenario.location());
                Likelihood likelihood = new Likelihood(
                        engine, scenario.withAnalysis(Analysis.DEFAULT.withExperiments(List.of(choice))));
                verdicts.add(new Exclusion(
                        choice,
                        likelihood
                                .experiments()
                                .spectrometers
                                .get(0)
                                .measurement()
                                .orElseThrow()
                                .instrument(),
                        likelihood.at(new double[0]).chiSquared()
                                - likelihood.fitBlackbody().chiSquared()));
            }
        }
        return verdicts;
    }

    public boolean isExcluded() {
        return deltaChiSquared > THRESHOLD;
    }

    public String verdict() {
        return instrument + (isExcluded() ? " already excludes" : " allows") + " this model: Δχ² = "
                + Format.rounded(deltaChiSquared) + " against a blackbody, where 2σ is 4.";
    }

    public Data.Fields fields() {
        return Data.fields()
                .with("excluded", isExcluded())
                .with("delta_chi2", deltaChiSquared)
                .with("verdict", verdict());
    }
}
