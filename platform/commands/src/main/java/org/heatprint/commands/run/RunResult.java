package org.heatprint.commands.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Output;
import org.heatprint.commands.write.Provenance;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Report;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.inference.jobs.Outcome;
import org.heatprint.inference.likelihood.Assumptions;
import org.heatprint.inference.likelihood.Exclusion;
import org.heatprint.internal.stages.MainOutput;

/** The JSON result of a run: what was asked, who computed it from which files, and what came out. */
public final class RunResult {
    private static final Set<String> OWN_FIELDS = Set.of("warnings", "id", "error", "progress", "exclusion");

    private final Evaluation evaluation;
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final List<String> warnings;
    private final List<Choice> others;

    /** Where the main output is computed, the model is also set against what has been measured. */
    public RunResult(Evaluation evaluation) {
        this(evaluation, List.of());
    }

    /** {@code others} had a part in what goes with the result, and are credited in it. */
    public RunResult(Evaluation evaluation, List<Choice> others) {
        this.others = others;
        this.evaluation = evaluation;
        warnings = new ArrayList<>(evaluation.warnings());
        if (evaluation.plan().choices().stream()
                .anyMatch(choice -> choice.provider().model() instanceof MainOutput)) {
            try {
                exclusions.addAll(Exclusion.of(
                        evaluation.engine().quiet(), evaluation.plan().scenario()));
            } catch (InputException | ComputationException failure) {
                warnings.add("The model could not be set against the measured spectrum: " + Outcome.reason(failure));
            }
        }
        exclusions.stream()
                .filter(Exclusion::isExcluded)
                .map(Exclusion::verdict)
                .forEach(warnings::add);
    }

    public static Data.Fields of(Evaluation evaluation) {
        return new RunResult(evaluation).json();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Every provider that had a part in it. */
    public List<Choice> choices() {
        return Stream.of(evaluation.choices().stream(), exclusions.stream().map(Exclusion::experiment), others.stream())
                .flatMap(some -> some)
                .toList();
    }

    /** A few lines for each output. */
    public String text() {
        Stream<String> summaries = evaluation.reports().stream()
                .map(report -> report.summary().isEmpty()
                        ? report.provider().id() + ": computed; --json or --out gives it"
                        : report.summary().stripTrailing());
        return summaries.collect(Collectors.joining("\n\n", "", "\n"))
                + exclusions.stream()
                        .map(exclusion -> exclusion.verdict() + "\n")
                        .collect(Collectors.joining())
                + published();
    }

    /** A line that says what the scenario left to its experiments' published analyses, or none. */
    public String published() {
        return Assumptions.published(evaluation.plan().scenario())
                .map(line -> "Assumed: " + line + ".\n")
                .orElse("");
    }

    public Data.Fields json() {
        Data.Fields result = Provenance.head(evaluation.plan(), choices());
        for (Report<?> report : evaluation.reports()) {
            Data.Fields fields = report.fields();
            for (String key : fields.values().keySet()) {
                Data value = fields.values().get(key);
                if (!Objects.equals(result.values().getOrDefault(key, value), value) || OWN_FIELDS.contains(key)) {
                    throw new ComputationException(
                            report.provider() + " writes the field '" + key + "', which the result already uses.");
                }
            }
            result = result.with(fields);
        }
        Data.Fields verdicts = Data.fields();
        for (Exclusion exclusion : exclusions) {
            verdicts = verdicts.with(exclusion.experiment().title(), exclusion.fields());
        }
        return (exclusions.isEmpty() ? result : result.with("exclusion", verdicts))
                .with("warnings", Data.texts(warnings));
    }

    /** The plan with the outputs added whose tables and plots go with its own. */
    public static Plan withCompanions(Plan plan) {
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
