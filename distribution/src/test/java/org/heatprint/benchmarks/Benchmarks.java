package org.heatprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heatprint.api.report.Format;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs all benchmarks, and writes their tables. The arguments are the number of rounds and the report's path. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, RunnerException {
        int rounds = Integer.parseInt(args[0]);
        StringBuilder report = new StringBuilder(EndToEnd.table(rounds))
                .append("\n| Kernel | µs | Bytes allocated |\n|---|---|---|\n");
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
        Files.writeString(Path.of(args[1]), report);
        System.out.print(report);
    }
}
