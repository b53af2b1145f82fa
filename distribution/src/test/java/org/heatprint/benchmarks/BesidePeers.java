package org.heatprint.benchmarks;

import static org.heatprint.benchmarks.Rounds.between;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/** Heatprint and each peer in turn on the same work. Each row has a process of its own, for its peak memory. */
record BesidePeers(int rounds) {
    private static final String OURS = "ours";
    private static final String THEIRS = "theirs";
    private static final String STANDARD = "\"adiabatic-cooling\", \"acoustic-dissipation\"";
    static final String DISTORTION = Programs.CHEAPEST_DISTORTION + "recombination = RECFAST\n";
    static final String SPECTRA =
            "output = tCl,pCl,lCl\nlensing = yes\nl_max_scalars = 2500\nrecombination = RECFAST\n";
    private static final String RAISED = "l_logstep = 1.06\nl_linstep = 20\nl_max_g = 25\nl_max_pol_g = 25\nl_max_ur ="
            + " 50\nur_fluid_trigger_tau_over_tau_k = 60\n"
            + "tight_coupling_trigger_tau_c_over_tau_h = 0.005\n"
            + "tight_coupling_trigger_tau_c_over_tau_k = 0.008\nperturbations_sampling_stepsize = 0.04\n"
            + "k_step_sub = 0.025\nq_linstep = 0.3\nk_max_tau0_over_l_max = 3\n"
            + "delta_l_max = 1500\naccurate_lensing = 1\n";
    private static final String LENSED =
            "{\"outputs\": [\"anisotropies\"], \"range\": {\"l_max\": 2500}, \"cosmology\":"
                    + " {\"omega_b\": %s}, \"boltzmann\": {\"precision\": %s}}";

    String table() {
        Heatprint.write(Programs.SCRATCH.resolve("decay.yaml"), "{sources: [" + STANDARD + ", dm-decay]}");
        StringBuilder table = new StringBuilder(Rounds.heading(
                "Work",
                "ms",
                "Peer",
                "ms",
                "Times as fast (least to most)",
                "Peak MB, ours and the peer's",
                "Accuracy reached"));
        Programs.peer("CLASS")
                .ifPresent(
                        peer -> table.append(newModel()).append(newCosmology()).append(spectraBesideClass()));
        Programs.peer("CAMB").ifPresent(python -> table.append(spectraBesideCamb(python)));
        Programs.peer("SPECTROXIDE").ifPresent(peer -> table.append(burst(peer)));
        return table.append(scan()).append(coldScan()).toString();
    }

    private static String row(String work, String peer, Rounds times, long ours, long theirs, String accuracy) {
        return Rounds.row(
                work,
                times.median(OURS),
                peer,
                times.median(THEIRS),
                times.ratio(THEIRS, OURS),
                ours + ", " + theirs,
                accuracy);
    }

    private Rounds inTurn(int repeats, Runnable ours, int theirRepeats, Runnable theirs) {
        IntStream.range(0, Rounds.WARM_UP * repeats).forEach(i -> ours.run());
        return new Rounds(
                0,
                rounds,
                List.of(new Rounds.Work(OURS, repeats, ours), new Rounds.Work(THEIRS, theirRepeats, theirs)));
    }

    private static Runnable running(ProcessBuilder command) {
        return () -> Heatprint.finish(command).text();
    }

    private static String percent(double share) {
        return Format.rounded(Math.round(1e4 * Math.abs(share)) / 100.0) + "%";
    }

    /** The same file in both codes. */
    private static String againstClass(String keys) {
        String printed = Heatprint.finish(Programs.classRun(DISTORTION + keys + "distortions_verbose = 2"))
                .text();
        double mu = new Result(Heatprint.run(Programs.SCRATCH, "run", "class.ini", "--json")
                        .json())
                .mu();
        return "μ within "
                + percent(mu / Double.parseDouble(printed.replaceAll("(?s).*mu-parameter = (\\S+).*", "$1")) - 1)
                + " of CLASS's";
    }

    private String distortion(String work, int repeats, Supplier<String> scenario, String keys) {
        String accuracy = againstClass(keys);
        ProcessBuilder peer = Programs.classRun(DISTORTION);
        try (PipeClient pipe = new PipeClient()) {
            Rounds times = inTurn(repeats, () -> Programs.run(pipe, scenario.get()), 5, running(peer));
            return row(work, "CLASS", times, Programs.peak(pipe.pid()), Programs.peak(peer), accuracy);
        }
    }

    private String newModel() {
        return distortion(
                "Distortion of a new model, warm",
                1000,
                () -> "{\"sources\": [" + STANDARD + ", {\"model\": \"dm-decay\", \"fraction\": 1e-8, \"lifetime\": "
                        + between(1e6, 1e16) + "}]}",
                "DM_decay_fraction = 1e-6\nDM_decay_Gamma = 1e-9\n");
    }

    private String newCosmology() {
        return distortion(
                "The same for a new cosmology",
                150,
                () -> "{\"cosmology\": {\"omega_b\": " + between(0.02, 0.025) + "}}",
                "");
    }

    /** The largest relative difference of TT and EE from l = 30 on, between a code's usual and raised precision. */
    private static String error(List<double[]> usual, List<double[]> raised) {
        return percent(IntStream.range(0, usual.size())
                .mapToDouble(k -> IntStream.rangeClosed(28, 2498)
                        .mapToDouble(i -> Math.abs(usual.get(k)[i] / raised.get(k)[i] - 1))
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow());
    }

    private static List<double[]> columns(Result result, String path) {
        return List.of(result.array(path + "TT"), result.array(path + "EE"));
    }

    private String spectra(String peer, Runnable theirs, LongSupplier theirPeak, String theirError) {
        try (PipeClient pipe = new PipeClient()) {
            Rounds times = inTurn(15, () -> Programs.run(pipe, LENSED.formatted(between(0.02, 0.025), 1)), 1, theirs);
            long peak = Programs.peak(pipe.pid());
            String error = error(
                    columns(pipe.run(LENSED.formatted(0.02237, 1)), "anisotropies.lensed."),
                    columns(pipe.run(LENSED.formatted(0.02237, 2.5)), "anisotropies.lensed."));
            return row(
                    "Lensed C_l to l = 2500, warm",
                    peer,
                    times,
                    peak,
                    theirPeak.getAsLong(),
                    error + "; " + peer + " " + theirError);
        }
    }

    private static List<double[]> classSpectra(String keys) {
        Heatprint.finish(Programs.classRun(keys)).text();
        List<double[]> rows = Programs.classTable("cl_lensed");
        return Stream.of(1, 2)
                .map(column -> rows.stream().mapToDouble(row -> row[column]).toArray())
                .toList();
    }

    private String spectraBesideClass() {
        String error = error(classSpectra(SPECTRA), classSpectra(SPECTRA + RAISED));
        ProcessBuilder peer = Programs.classRun(SPECTRA);
        return spectra("CLASS", running(peer), () -> Programs.peak(peer), error);
    }

    private String spectraBesideCamb(Path python) {
        String error;
        try (PipeClient camb = Programs.camb(python)) {
            camb.send("0.02237 1\n0.02237 2");
            error = error(columns(new Result(camb.receive()), ""), columns(new Result(camb.receive()), ""));
        }
        try (PipeClient camb = Programs.camb(python)) {
            Programs.newSpectra(camb);
            return spectra("CAMB", () -> Programs.newSpectra(camb), () -> Programs.peak(camb.pid()), error);
        }
    }

    /** Each of ours has a new cosmology, so that it solves the thermalization anew. The peer's burst is 4% wide. */
    private String burst(Path program) {
        String burst = "{\"cosmology\": {\"omega_b\": %s}, \"sources\": [{\"model\": \"burst\", \"z\": 1e6,"
                + " \"width\": 0.04, \"delta_rho_over_rho\": 1e-6}]}";
        ProcessBuilder peer = Heatprint.command(
                Programs.SCRATCH,
                program,
                "solve single-burst --z-h 1e6 --delta-rho 1e-6 --z-start 1.3e6 --cosmology planck2018".split(" "));
        Result theirs = new Result(Heatprint.finish(peer).json());
        try (PipeClient pipe = new PipeClient()) {
            Rounds times =
                    inTurn(150, () -> Programs.run(pipe, burst.formatted(between(0.022, 0.023))), 1, running(peer));
            return row(
                    "Thermalization of a burst at z = 1e6",
                    "spectroxide",
                    times,
                    Programs.peak(pipe.pid()),
                    Programs.peak(peer),
                    "μ within "
                            + percent(pipe.run(burst.formatted(0.02237)).mu() / theirs.number("results.0.pde_mu") - 1)
                            + " of the peer's, which loses " + percent(theirs.number("results.0.drho") / 1e-6 - 1)
                            + " of the energy");
        }
    }

    private static List<String> grid(double first) {
        return List.of("dm-decay.lifetime=" + first + ":1e14:100:log", "dm-decay.fraction=1e-12:1e-8:100:log");
    }

    private static String request(double first, int threads) {
        return Heatprint.yaml("{command: scan, scenario: '" + Programs.SCRATCH.resolve("decay.yaml") + "', threads: "
                        + threads + ", over: " + grid(first) + "}")
                .toString();
    }

    private String scan() {
        try (PipeClient one = new PipeClient();
                PipeClient two = new PipeClient()) {
            one.send(request(1e6, 1));
            two.send(request(1e6, 2));
            assertEquals(one.receiveLine(), two.receiveLine());
            Rounds times = new Rounds(
                    2,
                    rounds,
                    List.of(
                            new Rounds.Work(OURS, 1, () -> Programs.ask(two, request(between(1e6, 2e6), 2))),
                            new Rounds.Work(THEIRS, 1, () -> Programs.ask(one, request(between(1e6, 2e6), 1)))));
            return row(
                    "A scan of 10,000 models, warm",
                    "One thread",
                    times,
                    Programs.peak(two.pid()),
                    Programs.peak(one.pid()),
                    "The same digits");
        }
    }

    private String coldScan() {
        IntFunction<ProcessBuilder> command = threads -> Heatprint.command(
                Programs.SCRATCH,
                Heatprint.LAUNCHER,
                "scan",
                "decay.yaml",
                "--threads=" + threads,
                "--over",
                grid(1e6).get(0),
                grid(1e6).get(1));
        Set<String> printed = new HashSet<>();
        IntFunction<Runnable> scan = threads ->
                () -> printed.add(Heatprint.finish(command.apply(threads)).text());
        Rounds times = new Rounds(
                0,
                Math.min(rounds, 3),
                List.of(new Rounds.Work(OURS, 1, scan.apply(2)), new Rounds.Work(THEIRS, 1, scan.apply(1))));
        assertEquals(1, printed.size(), "every run must print the same");
        return row(
                "The same from a cold start",
                "One thread",
                times,
                Programs.peak(command.apply(2)),
                Programs.peak(command.apply(1)),
                "The same digits");
    }
}
