package org.heatprint.benchmarks;

import static org.heatprint.benchmarks.Rounds.between;
import static org.heatprint.testing.Result.assertContains;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heatprint.scenario.TextFile;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.ThirdParty;

/** What each kind of model costs beside a decay, and how soon a saved plugin serves. */
final class EndToEnd {

    private static final String DECAY = "New model (decay), warm";
    private static final String COSMOLOGY = "New cosmology, warm";

    /** One row: how to do the work once, how often to do it in a round, and the row that it is set against. */
    private record Work(String name, int repeats, String against, Runnable once) {}

    private final PipeClient pipe;
    private final Path scratch;

    private EndToEnd(PipeClient pipe, Path scratch) {
        this.pipe = pipe;
        this.scratch = scratch;
    }

    static String table(int rounds) {
        Path scratch = Programs.SCRATCH;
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
        works.add(new Work(
                DECAY, 300, "", () -> source("\"dm-decay\", \"fraction\": 1e-8, \"lifetime\": " + between(1e6, 1e16))));
        works.add(new Work(
                "Its copy as a formula",
                300,
                DECAY,
                () -> source("\"relic\", \"fraction\": 1e-8, \"lifetime\": " + between(1e6, 1e16))));
        works.add(
                new Work(COSMOLOGY, 50, "", () -> ask("{\"cosmology\": {\"omega_b\": " + between(0.02, 0.025) + "}}")));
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
        addSwaps(works);
        return works;
    }

    private void addSwaps(List<Work> works) {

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
        Rounds times = new Rounds(
                Rounds.WARM_UP,
                rounds,
                works.stream()
                        .map(work -> new Rounds.Work(work.name, work.repeats, work.once))
                        .toList());
        return works.stream()
                .map(work -> Rounds.row(
                        work.name,
                        times.median(work.name),
                        work.against.replaceAll(",.*", ""),
                        times.has(work.against) ? times.ratio(work.name, work.against) : ""))
                .collect(Collectors.joining(
                        "", Rounds.heading("Work", "ms", "Set against", "Ratio (least to most)"), ""));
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
        Programs.run(pipe, scenario);
    }
}
