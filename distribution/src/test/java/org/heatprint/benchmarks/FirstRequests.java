package org.heatprint.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;

/** What a user meets: in each round a fresh engine answers Python, and then CLASS does the same work. */
final class FirstRequests {
    /** {@code timed} requests count after {@code warmUp}, of {@code all}. */
    private record Work(String name, String kind, int warmUp, int timed, int all, String keys, int peerRuns) {}

    private static final List<Work> WORKS = List.of(
            new Work("A new model", "model", 300, 200, 1010, BesidePeers.DISTORTION, 5),
            new Work("A new cosmology", "cosmology", 30, 30, 60, BesidePeers.DISTORTION, 5),
            new Work("Lensed C_l to l = 2500", "spectra", 20, 15, 35, BesidePeers.SPECTRA, 1));

    private FirstRequests() {}

    static String table(int rounds) {
        if (Programs.peer("CLASS").isEmpty()) {
            return "The first requests are left out: set HEATPRINT_CLASS.\n";
        }
        StringBuilder table = new StringBuilder(Rounds.heading(
                "From Python",
                "Warm-up",
                "ms",
                "CLASS, ms",
                "Times as fast (least to most)",
                "First, ms",
                "Tenth",
                "Thousandth"));
        WORKS.forEach(work -> table.append(row(work, true, rounds)).append(row(work, false, rounds)));
        return table.toString();
    }

    /** A {@code bare} client only parses each reply. The package also asks for the data of its figures. */
    private static String row(Work work, boolean bare, int rounds) {
        double[][] requests = new double[rounds][];
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            requests[round] = requests(work, bare);
            ours[round] = Arrays.stream(requests[round], work.warmUp, work.warmUp + work.timed)
                    .average()
                    .orElseThrow();
            theirs[round] = Rounds.millis(() -> IntStream.range(0, work.peerRuns)
                            .forEach(run -> Heatprint.finish(Programs.classRun(work.keys))
                                    .text()))
                    / work.peerRuns;
        }
        return Rounds.row(
                bare ? work.name : "The same through the package",
                Integer.toString(work.warmUp),
                Format.rounded(Rounds.middle(ours)),
                Format.rounded(Rounds.middle(theirs)),
                Rounds.ratio(theirs, ours),
                request(requests, 1),
                request(requests, 10),
                work.all < 1000 ? "" : request(requests, 1000));
    }

    private static String request(double[][] rounds, int number) {
        return Format.rounded(Rounds.middle(
                Arrays.stream(rounds).mapToDouble(times -> times[number - 1]).toArray()));
    }

    private static double[] requests(Work work, boolean bare) {
        ProcessBuilder python = Heatprint.python(
                Heatprint.ROOT,
                Path.of("python3"),
                "distribution/python/tests/first_requests.py",
                work.kind,
                Integer.toString(work.all),
                bare ? "pipe" : "package");
        python.environment().put("PYTHONPATH", Heatprint.HOME.resolve("python").toString());
        return new Result(Heatprint.finish(python).json()).array("ms");
    }
}
