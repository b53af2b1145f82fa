package org.heatprint.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/** What a user meets: in each round a fresh engine answers Python, and then a peer does the same work. */
final class FirstRequests {
    /** {@code timed} requests count after {@code warmUp}, of {@code all}. */
    private record Work(String name, String kind, int warmUp, int timed, int all) {}

    private record Peer(String name, int runs, Runnable once) {}

    private static final Work MODEL = new Work("A new model", "model", 300, 200, 1010);
    private static final Work COSMOLOGY = new Work("A new cosmology", "cosmology", 30, 30, 60);
    private static final Work SPECTRA = new Work("Lensed C_l to l = 2500", "spectra", 20, 15, 35);

    private FirstRequests() {}

    static String table(int rounds) {
        if (Programs.peer("CLASS").isEmpty()) {
            return "The first requests are left out: set HEATPRINT_CLASS.\n";
        }
        return Rounds.heading(
                        "From Python",
                        "Warm-up",
                        "ms",
                        "Peer",
                        "ms",
                        "Times as fast (least to most)",
                        "First, ms",
                        "Tenth",
                        "Thousandth")
                + besideClass(MODEL, BesidePeers.DISTORTION, 5, rounds)
                + besideClass(COSMOLOGY, BesidePeers.DISTORTION, 5, rounds)
                + besideClass(SPECTRA, BesidePeers.SPECTRA, 1, rounds)
                + Programs.peer("CAMB")
                        .map(python -> besideCamb(python, rounds))
                        .orElse("");
    }

    private static String besideClass(Work work, String keys, int runs, int rounds) {
        Peer peer = new Peer(
                "CLASS", runs, () -> Heatprint.finish(Programs.classRun(keys)).text());
        return row(work, true, peer, rounds) + row(work, false, peer, rounds);
    }

    private static String besideCamb(Path python, int rounds) {
        try (PipeClient camb = Programs.camb(python)) {
            Programs.newSpectra(camb);
            return row(SPECTRA, true, new Peer("CAMB", 3, () -> Programs.newSpectra(camb)), rounds);
        }
    }

    /** A {@code bare} client only parses each reply. The package also asks for the data of its figures. */
    private static String row(Work work, boolean bare, Peer peer, int rounds) {
        double[][] requests = new double[rounds][];
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            requests[round] = requests(work, bare);
            ours[round] = Arrays.stream(requests[round], work.warmUp, work.warmUp + work.timed)
                    .average()
                    .orElseThrow();
            theirs[round] =
                    Rounds.millis(() -> IntStream.range(0, peer.runs).forEach(run -> peer.once.run())) / peer.runs;
        }
        return Rounds.row(
                bare ? work.name : "The same through the package",
                Integer.toString(work.warmUp),
                Format.rounded(Rounds.middle(ours)),
                peer.name,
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
