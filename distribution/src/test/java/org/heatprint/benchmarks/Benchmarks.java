package org.heatprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs benchmarks, and writes their tables. The arguments are the number of rounds, the report's path and the parts.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        int rounds = Integer.parseInt(args[0]);
        // A wrong path should fail now, and not minutes later.
        List.of("CLASS", "CAMB", "SPECTROXIDE", "ACROPOLIS", "DARKAGES").forEach(Programs::peer);
        Files.createDirectories(Programs.SCRATCH);
        StringJoiner report = new StringJoiner("\n");
        for (String part : args[2].split(",")) {
            String tables = switch (part) {
                case "peers" -> new BesidePeers(rounds).table();
                case "first-requests" -> FirstRequests.table(rounds);
                case "cold-start" -> ColdStart.table(rounds);
                case "lensing" -> LensingBenchmark.table(rounds);
                case "inference" -> Inference.table(rounds);
                case "real-data" -> RealDataBenchmark.table(Math.min(rounds, 3));
                case "light-elements" -> LightElementsBenchmark.table(rounds);
                case "data-figures" -> DataFigures.table();
                case "models" -> EndToEnd.table(rounds);
                case "sizes" -> InputSizes.table(rounds);
                case "recombination" -> RecombinationBenchmark.tables(rounds);
                case "cascades" -> CascadeBenchmark.table(rounds);
                case "darkages" -> DarkAgesBenchmark.table(rounds);
                case "python" -> pythonModels(rounds);
                case "workbench" -> Workbench.table(rounds);
                case "kernels" -> kernels(rounds);
                default ->
                    throw new IllegalArgumentException(
                            "There is no part '" + part + "'. docs/performance.md lists them.");
            };
            System.out.println(tables);
            Files.writeString(Path.of(args[1]), report.add(tables).toString());
        }
    }

    private static String pythonModels(int rounds) {
        Path script = Heatprint.ROOT.resolve("distribution/python/tests/model_cost.py");
        ProcessBuilder command = Heatprint.python(Programs.SCRATCH, Path.of("python3"), script.toString(), "" + rounds);
        command.environment().put("PYTHONPATH", Heatprint.HOME.resolve("python").toString());
        return Heatprint.finish(command).text();
    }

    private static String kernels(int rounds) throws RunnerException {
        StringBuilder report = new StringBuilder(Rounds.heading("Kernel", "µs", "Bytes allocated"));
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .forks(1)
                        .jvmArgs("-Xmx256m", "-XX:+UseSerialGC")
                        .warmupIterations(rounds / 2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(rounds)
                        .measurementTime(TimeValue.milliseconds(300))
                        .addProfiler("gc")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            report.append("| " + result.getPrimaryResult().getLabel() + " | "
                    + Format.rounded(result.getPrimaryResult().getScore()) + " | "
                    + Math.round(result.getSecondaryResults()
                            .get("gc.alloc.rate.norm")
                            .getScore()) + " |\n");
        }
        return report.toString();
    }
}
