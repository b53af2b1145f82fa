package org.heatprint.benchmarks;

import static org.heatprint.benchmarks.Rounds.between;

import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/** A new model's light elements, warm, beside a run of ACROPOLIS. HEATPRINT_ACROPOLIS is a Python that has it. */
final class LightElementsBenchmark {
    private static final String OURS = "ours";
    private static final String THEIRS = "theirs";

    /** The fraction of the dark matter for each MeV of mass, if ACROPOLIS's n/n_γ at 10 MeV is 1. */
    private static final double FRACTION_PER_NUMBER = 1.1858e5;

    private LightElementsBenchmark() {}

    /** The first row is among the models that ACROPOLIS is quickest at. */
    static String table(int rounds) {
        return Programs.peer("ACROPOLIS")
                .map(python -> {
                    try (PipeClient ours = new PipeClient();
                            PipeClient theirs = Programs.pythonPeer(python, "acropolis_peer.py")) {
                        theirs.receiveLine(); // it has compiled
                        return Rounds.heading(
                                        "Decay",
                                        "ms",
                                        "ACROPOLIS, ms",
                                        "Times as fast (least to most)",
                                        "Change of D/H")
                                + row(ours, theirs, rounds, "photon", 10, 1e7, 6e-4)
                                + row(ours, theirs, rounds, "e", 30, 1e9, 0.1);
                    }
                })
                .orElse("Light elements: set HEATPRINT_ACROPOLIS.\n");
    }

    private static String row(
            PipeClient ours,
            PipeClient theirs,
            int rounds,
            String channel,
            double mass,
            double lifetime,
            double fraction) {
        String scenario = "{\"outputs\": [\"light-elements\"], \"sources\": [{\"model\": \"dm-decay\", \"channel\": \""
                + channel + "\", \"mass\": \"%s MeV\", \"lifetime\": %s, \"fraction\": " + fraction + "}]}";
        Runnable newModel = () -> Programs.run(
                ours, scenario.formatted(between(mass / 1.1, mass * 1.1), between(lifetime / 2, lifetime * 2)));
        double[] theirChange = new double[1];
        Runnable peer = () -> {
            theirs.send(mass + " " + lifetime + " " + fraction / (FRACTION_PER_NUMBER * mass) + " " + channel);
            theirChange[0] = new Result(theirs.receive()).number("change");
        };
        IntStream.range(0, 1000 * Rounds.WARM_UP).forEach(i -> newModel.run());
        Rounds times = new Rounds(
                0,
                Math.min(rounds, 3),
                List.of(new Rounds.Work(OURS, 500, newModel), new Rounds.Work(THEIRS, 1, peer)));
        Result result = ours.run(scenario.formatted(mass, lifetime));
        double change = result.number("light_elements.D_H") / result.number("light_elements.initial.D_H") - 1;
        return Rounds.row(
                Format.rounded(mass) + " MeV into " + channel + ", " + Format.rounded(lifetime) + " s",
                times.median(OURS),
                times.median(THEIRS),
                times.ratio(THEIRS, OURS),
                Format.rounded(100 * change) + "%; ACROPOLIS " + Format.rounded(100 * theirChange[0])
                        + "%, without the earliest decays");
    }
}
