package org.heatprint.cli.command;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.heatprint.api.ComputationException;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Output;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Provider;
import org.heatprint.graph.Report;
import org.heatprint.scenario.ScenarioWriter;

/** The JSON result of a run: what was asked, who computed it from which files, and what came out. */
public final class Result {
    /** The version of the result's format. */
    static final int FORMAT = 1;

    private Result() {}

    public static Data.Fields of(Evaluation evaluation) {
        Plan plan = evaluation.plan();
        Map<String, String> files = new LinkedHashMap<>();
        plan.choices().forEach(choice -> choice.tables().forEach(table -> files.put(table.path(), table.sha256())));
        Data.Fields result = Data.fields()
                .with("format", FORMAT)
                .with("scenario", ScenarioWriter.write(plan))
                .with(
                        "providers",
                        Data.items(
                                plan.choices().stream()
                                        .map(Choice::provider)
                                        .distinct()
                                        .toList(),
                                Result::provider))
                .with(
                        "inputs",
                        Data.items(
                                files.entrySet(),
                                file -> Data.fields()
                                        .with("path", file.getKey())
                                        .with("sha256", file.getValue())));
        for (Report<?> report : evaluation.reports()) {
            Data.Fields fields = report.fields();
            for (String key : fields.values().keySet()) {
                Data value = fields.values().get(key);
                if (!Objects.equals(result.values().getOrDefault(key, value), value)
                        || key.matches("warnings|id|error|progress")) {
                    throw new ComputationException(
                            report.provider() + " writes the field '" + key + "', which the result already uses.");
                }
            }
            result = result.with(fields);
        }
        return result.with("warnings", Data.texts(evaluation.warnings()));
    }

    static Data.Fields provider(Provider provider) {
        Map<String, Data> fields = new LinkedHashMap<>();
        fields.put("kind", new Data.Text(provider.kind().toString()));
        fields.put("id", new Data.Text(provider.id()));
        fields.put("bundle", new Data.Text(provider.origin().bundle()));
        fields.put("version", new Data.Text(provider.origin().version()));
        fields.put("sha256", new Data.Text(provider.origin().sha256()));
        return new Data.Fields(fields);
    }

    /** The plan with the outputs added whose tables and plots go with its own. */
    static Plan withCompanions(Plan plan) {
        Set<Provider> outputs = new LinkedHashSet<>(plan.scenario().outputs());
        for (Provider output : plan.scenario().outputs()) {
            ((Output<?>) output.model())
                    .companions().stream()
                            .filter(plan.catalog()::hasOutput)
                            .forEach(id -> outputs.add(plan.catalog()
                                    .requireOutput(id, plan.scenario().location())));
        }
        return new Plan(plan.catalog(), plan.scenario().withOutputs(List.copyOf(outputs)));
    }
}
