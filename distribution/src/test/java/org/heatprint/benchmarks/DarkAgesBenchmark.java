package org.heatprint.benchmarks;

import static org.heatprint.benchmarks.Rounds.between;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/**
 * The f_c(z) of a new annihilating particle, warm, beside DarkAges. HEATPRINT_DARKAGES is its command, which runs as a
 * whole process for each model, as it does under ExoCLASS.
 */
final class DarkAgesBenchmark {
    private static final String OURS = "ours";
    private static final String THEIRS = "theirs";

    private DarkAgesBenchmark() {}

    static String table(int rounds) {
        return Programs.peer("DARKAGES")
                .map(peer -> {
                    try (PipeClient pipe = new PipeClient()) {
                        return Rounds.heading(
                                        "Annihilation",
                                        "ms",
                                        "DarkAges, ms",
                                        "Times as fast (least to most)",
                                        "Ionization of H at z = 300, ours over its")
                                + row(pipe, peer, rounds, "e", "dirac_electron", 0.01)
                                + row(pipe, peer, rounds, "e", "dirac_electron", 0.1)
                                + row(pipe, peer, rounds, "photon", "dirac_photon", 10);
                    }
                })
                .orElse("DarkAges is left out: set HEATPRINT_DARKAGES.\n");
    }

    private static String row(PipeClient pipe, Path peer, int rounds, String channel, String line, double mass) {
        String scenario = "{\"outputs\": [\"deposition\"], \"deposition\": {\"back_reaction\": false,"
                + " \"helium_photoionization\": false, \"z_start\": 2747}, \"sources\": [{\"model\":"
                + " \"dm-annihilation\", \"sigma_v\": 1e-30, \"fsr\": false, \"channel\": \"" + channel
                + "\", \"mass\": %s}]}";
        Runnable newModel = () -> Programs.run(pipe, scenario.formatted(between(mass / 2, mass * 2)));
        ProcessBuilder darkAges = Heatprint.command(
                Programs.SCRATCH, peer, "--hist", "annihilation", "--specfile", line, "--mass", "" + mass);
        IntStream.range(0, 100 * Rounds.WARM_UP).forEach(i -> newModel.run());
        Rounds times = new Rounds(
                0,
                rounds,
                List.of(
                        new Rounds.Work(OURS, 50, newModel),
                        new Rounds.Work(
                                THEIRS, 1, () -> Heatprint.finish(darkAges).text())));
        double ionization =
                pipe.run(scenario.formatted(mass)).at("deposition.sources.dm-annihilation.h_ion", "deposition.z", 300);
        return Rounds.row(
                Format.rounded(mass) + " GeV into " + channel,
                times.median(OURS),
                times.median(THEIRS),
                times.ratio(THEIRS, OURS),
                Format.rounded(
                        ionization / ionization(Heatprint.finish(darkAges).text(), 300)));
    }

    /** Its columns are z, heat, Lyman α, H, He and continuum. Its line is one particle, and not a pair. */
    private static double ionization(String output, double z) {
        List<double[]> rows = output.lines()
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length == 6 && !cells[0].startsWith("#"))
                .map(cells -> Stream.of(cells).mapToDouble(Double::parseDouble).toArray())
                .toList();
        return 2
                * Result.interpolate(
                        rows.stream().mapToDouble(row -> row[0]).toArray(),
                        rows.stream().mapToDouble(row -> row[3]).toArray(),
                        z);
    }
}
