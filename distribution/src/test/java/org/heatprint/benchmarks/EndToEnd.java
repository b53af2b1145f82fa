package org.heatprint.benchmarks;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heatprint.api.report.Format;
import org.heatprint.scenario.TextFile;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.ThirdParty;

/**
 * Times the product through its launcher, in turn with CLASS if HEATPRINT_CLASS names a built one. Every request has
 * new parameters, so that nothing timed comes from the cache.
 */
final class EndToEnd {
    private static final String CLASS_INPUT = "output = sd,mPk\nP_k_max_1/Mpc = 0.001\nrecombination = RECFAST\n";
    private static final String CLASS = "CLASS, its cheapest distortion run";
    private static final String DECAY = "New model (decay), warm";
    private static final String COSMOLOGY = "New cosmology, warm";
    /** Untimed rounds, for the JIT compiler. */
    private static final int WARM_UP = 3;

    /** One row: how to do the work once, how often to do it in a round, and the row that it is set against. */
    private record Work(String name, int repeats, String against, Runnable once) {}

    private final Random random = new Random(1);
    private final PipeClient pipe;
    private final Path scratch;

    private EndToEnd(PipeClient pipe, Path scratch) {
        this.pipe = pipe;
        this.scratch = scratch;
    }

    static String table(int rounds) throws IOException {
        Path scratch = Files.createDirectories(Heatprint.HOME.resolveSibling("benchmark"));
        Heatprint.write(
                scratch.resolve("plugins/relic.yaml"),
                "kind: injection\nid: relic\nparameters: {fraction: 1e-6, lifetime:"
                        + " 1e9 s}\nrate: fraction * rho_cdm * exp(-t / lifetime) / lifetime");
        try (PipeClient pipe =
                new PipeClient("--plugins", scratch.resolve("plugins").toString())) {
            return new EndToEnd(pipe, scratch).measure(rounds);
        }
    }

    private List<Work> works() {
        List<Work> works = new ArrayList<>();
        String peer = System.getenv("HEATPRINT_CLASS");
        if (peer != null) {
            Path input = Heatprint.write(
                    scratch.resolve("class.ini"),
                    CLASS_INPUT + "root = " + scratch.resolve("class") + "\noverwrite_root = yes\n");
            works.add(new Work(
                    CLASS,
                    5,
                    "",
                    () -> Heatprint.finish(Heatprint.command(scratch, Path.of(peer), input.toString()))
                            .text()));
        }
        works.add(new Work(
                DECAY,
                300,
                CLASS,
                () -> source("\"dm-decay\", \"fraction\": 1e-8, \"lifetime\": " + between(1e6, 1e16))));
        works.add(new Work(
                "Its copy as a formula",
                300,
                DECAY,
                () -> source("\"relic\", \"fraction\": 1e-8, \"lifetime\": " + between(1e6, 1e16))));
        works.add(new Work(
                COSMOLOGY, 50, CLASS, () -> ask("{\"cosmology\": {\"omega_b\": " + between(0.02, 0.025) + "}}")));
        works.add(new Work(
                "New evaporating mass",
                300,
                DECAY,
                () -> source("\"pbh-evaporation\", \"fraction\": 1e-8, \"mass\": " + between(1e11, 1e17))));
        works.add(new Work(
                "New accreting mass (spherical)",
                40,
                DECAY,
                () -> source("\"pbh-accretion\", \"mass\": " + between(1, 1e4))));
        works.add(new Work(
                "New log-normal mass function",
                100,
                DECAY,
                () -> source("\"pbh-evaporation\", \"fraction\": 1e-8, \"mass_function\":"
                        + " \"log-normal\", \"width\": 1, \"mass\": " + between(1e11, 1e17))));
        works.add(new Work(
                "New photon line", 60, COSMOLOGY, () -> source("\"photon-line\", \"z\": " + between(2e3, 3e6))));
        works.add(new Work(
                "New photon decay",
                60,
                COSMOLOGY,
                () -> source("\"photon-decay\", \"mass\": 50, \"lifetime\": " + between(1e7, 3e9))));
        addSizes(works);
        addStartsAndSwaps(works);
        return works;
    }

    /** Each job at a usual size, and at ten times that. */
    private void addSizes(List<Work> works) {
        addSizes(
                works,
                "channels",
                400,
                count -> ask("{\"detector\": {\"nu_min\": 30, \"nu_max\": 3000, \"nu_step\": " + 2970.0 / (count - 1)
                        + ", \"noise\": " + between(1, 10) + "}}"));
        addSizes(
                works,
                "sources",
                5,
                count -> ask(IntStream.range(0, count)
                        .mapToObj(i -> "{\"model\": \"dm-decay\", \"name\": \"s" + i
                                + "\", \"fraction\": 1e-10, \"lifetime\": " + between(1e6, 1e16) + "}")
                        .collect(Collectors.joining(",", "{\"sources\": [", "]}"))));
        addSizes(works, "table rows", 1000, count -> {
            double scale = between(1e-9, 1e-8);
            Path table = Heatprint.write(
                    scratch.resolve("heating.csv"),
                    IntStream.range(0, count)
                            .mapToDouble(i -> 1e3 * Math.pow(1e4, i / (count - 1.0)))
                            .mapToObj(z -> z + "," + scale / z)
                            .collect(Collectors.joining("\n")));
            source("\"photon-heating-table\", \"file\": \"" + table + "\"");
        });
    }

    private static void addSizes(List<Work> works, String what, int usual, IntConsumer job) {
        works.add(new Work(usual + " " + what, 20, "", () -> job.accept(usual)));
        works.add(new Work(10 * usual + " " + what, 5, usual + " " + what, () -> job.accept(10 * usual)));
    }

    private void addStartsAndSwaps(List<Work> works) {
        works.add(new Work(
                "Cold `run`, without plots",
                2,
                CLASS,
                () -> Heatprint.run(Heatprint.ROOT, "run", "examples/decaying-dark-matter.yaml")
                        .text()));
        works.add(new Work(
                "From saving a YAML plugin to its result",
                2,
                "",
                () -> swap(
                        "swapped.yaml",
                        "kind: injection\nid: yaml\nrate: rho_cdm * H * " + between(1e-12, 1e-11),
                        "yaml")));
        works.add(new Work(
                "From saving a Java plugin to its result",
                2,
                "",
                () -> swap("Swapped.java", ThirdParty.signal("java", "" + between(1e-8, 1e-7)), "java")));
        works.add(new Work("The same, a process's first, start-up included", 1, "", () -> {
            Heatprint.write(
                    scratch.resolve("first/First.java"),
                    ThirdParty.signal("first", "1e-8") + "// " + System.nanoTime());
            Heatprint.run(
                            scratch,
                            "run",
                            Heatprint.write(scratch.resolve("first.yaml"), "sources: [first]")
                                    .toString(),
                            "--plugins",
                            "first")
                    .text();
        }));
    }

    private String measure(int rounds) {
        List<Work> works = works();
        Map<String, double[]> millis = new HashMap<>();
        for (int round = -Math.min(WARM_UP, rounds - 1); round < rounds; round++) {
            for (Work work : works) {
                long start = System.nanoTime();
                IntStream.range(0, work.repeats).forEach(i -> work.once.run());
                millis.computeIfAbsent(work.name, name -> new double[rounds])[Math.max(round, 0)] =
                        (System.nanoTime() - start) / 1e6 / work.repeats;
            }
        }
        StringBuilder table =
                new StringBuilder("| Work | ms | Set against | Ratio (least to most) |\n|---|---|---|---|\n");
        for (Work work : works) {
            double[] own = millis.get(work.name);
            double[] other = millis.get(work.against);
            table.append("| " + work.name + " | " + Format.rounded(median(own)) + " | ");
            if (other == null) {
                table.append("| |\n");
            } else {
                double[] ratios = IntStream.range(0, rounds)
                        .mapToDouble(i -> own[i] / other[i])
                        .sorted()
                        .toArray();
                table.append(work.against.replaceAll(",.*", "") + " | " + Format.rounded(median(ratios)) + " ("
                        + Format.rounded(ratios[0]) + " to " + Format.rounded(ratios[rounds - 1]) + ") |\n");
            }
        }
        return table.toString();
    }

    private void swap(String file, String content, String id) {
        Heatprint.write(scratch.resolve("plugins").resolve(file), content);
        assertContains(
                pipe.run("{sources: [" + id + "]}").get("providers").toString(),
                TextFile.sha256(content.getBytes(StandardCharsets.UTF_8)));
    }

    /** The two standard sources, and one more. */
    private void source(String modelAndKeys) {
        ask("{\"sources\": [\"adiabatic-cooling\", \"acoustic-dissipation\", {\"model\": " + modelAndKeys + "}]}");
    }

    private void ask(String scenario) {
        pipe.send("{\"command\": \"run\", \"scenario\": " + scenario + "}");
        String reply = pipe.receiveLine();
        assertTrue(reply.startsWith("{\"format\""), reply);
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static double median(double[] values) {
        return DoubleStream.of(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
