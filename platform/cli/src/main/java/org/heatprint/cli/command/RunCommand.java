package org.heatprint.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatprint.cli.write.Json;
import org.heatprint.cli.write.OutputFolder;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Report;

/** The main job. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String summary() {
        return "Compute a scenario's outputs.";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.SCENARIO, Option.SET, Option.OUT, Option.WATCH);
    }

    @Override
    public Reply execute(Request request) {
        return request.withPlan(plan -> {
            Optional<OutputFolder> folder = request.value(Option.OUT).map(OutputFolder::new);
            Reply reply = request.evaluate(
                    plan,
                    evaluation -> new Reply(
                            Result.of(evaluation),
                            request.flag(Option.JSON) ? "" : summaries(evaluation),
                            evaluation.warnings()));
            return folder.map(out -> write(request, plan, reply, out)).orElse(reply);
        });
    }

    private static String summaries(Evaluation evaluation) {
        return evaluation.reports().stream()
                .map(report -> report.summary().isEmpty()
                        ? report.provider().id() + ": computed; --json or --out gives it"
                        : report.summary().stripTrailing())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static Reply write(Request request, Plan plan, Reply reply, OutputFolder folder) {
        request.evaluate(Result.withCompanions(plan), evaluation -> {
            for (Report<?> report : evaluation.reports()) {
                report.tables().forEach(folder::add);
                report.figures().forEach(folder::add);
            }
            return folder;
        });
        folder.add("result.json", Json.pretty(reply.json()));
        return new Reply(reply.json(), reply.text() + "\n" + folder.write(), reply.warnings());
    }
}
