package org.heatprint.scenario;

import java.util.List;
import java.util.Optional;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.report.Data;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Scenario;

/** What a scenario has under a key, in the parameter's own unit. */
public record Reading(Parameter<?> parameter, Data value) {
    private static final String TRUTH = Analysis.SECTION + "." + AnalysisReader.TRUTH + ".";

    /** Nothing if the key is no parameter with a value, as where it chooses a provider. */
    public static Optional<Reading> of(Scenario scenario, String key) {
        if (key.startsWith(TRUTH)) {
            return scenario.analysis().truth().flatMap(truth -> of(truth.scenario(), key.substring(TRUTH.length())));
        }
        return scenario.choices().stream()
                .filter(choice -> key.startsWith(choice.name() + "."))
                .flatMap(choice -> within(
                        choice.provider().descriptor().parameters(),
                        choice.parameters(),
                        List.of(key.substring(choice.name().length() + 1).split("\\.", -1)))
                        .stream())
                .findFirst();
    }

    private static Optional<Reading> within(List<Parameter<?>> declared, Parameters values, List<String> path) {
        for (Parameter<?> parameter : declared) {
            if (!parameter.name().equals(path.get(0)) || !values.has(parameter)) {
                continue;
            }
            Object value = values.inOwnUnit(parameter);
            if (path.size() == 1) {
                return Optional.of(new Reading(parameter, ScenarioWriter.value(parameter, value)));
            }
            int number = path.size() > 2 && path.get(1).matches("\\d{1,6}") ? Integer.parseInt(path.get(1)) : 0;
            if (value instanceof List<?> groups && number >= 1 && number <= groups.size()) {
                return within(parameter.members(), (Parameters) groups.get(number - 1), path.subList(2, path.size()));
            }
        }
        return Optional.empty();
    }
}
