package org.heatprint.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/**
 * The multilevel backend: what each effect contributes, where it matters, how it compares with HyRec-2, and its cost.
 */
final class RecombinationBenchmark {
    private static final String FAST = "multilevel";
    private static final String FULL = "{model: multilevel, mode: full}";

    /** A cosmology and a source, in our keys and in CLASS's. A source that has no keys for CLASS is not run there. */
    private record Model(String name, String cosmology, String classCosmology, String source, String classSource) {
        static Model of(
                String name, double h, double baryons, double dark, double cmb, double neutrinos, double helium) {
            return new Model(
                    name,
                    "{h: %s, omega_b: %s, omega_cdm: %s, T_cmb: %s, N_eff: %s, Y_He: %s}"
                            .formatted(h, baryons, dark, cmb, neutrinos, helium),
                    "h = %s\nomega_b = %s\nomega_cdm = %s\nT_cmb = %s\nN_ur = %s\nYHe = %s\nz_reio = 7.67\n"
                            .formatted(h, baryons, dark, cmb, neutrinos, helium),
                    "",
                    "\n");
        }

        Model with(String label, String ours, String theirs) {
            return new Model(label, cosmology, classCosmology, ours, theirs);
        }

        Model decay(String fraction, String lifetime) {
            return with(
                    "Decay, " + fraction + " in " + lifetime + " s",
                    "{model: dm-decay, fraction: " + fraction + ", lifetime: " + lifetime + "}",
                    "DM_decay_fraction = " + fraction + "\nDM_decay_Gamma = " + 1 / Double.parseDouble(lifetime)
                            + "\n");
        }

        Model annihilation(String efficiency) {
            return with(
                    "Annihilation, " + efficiency + " cm³/s/GeV",
                    "{model: dm-annihilation, p_ann: " + efficiency + " cm^3/s/GeV}",
                    "DM_annihilation_efficiency = " + 6241.509 * Double.parseDouble(efficiency) + "\n");
        }
    }

    private static final Model STANDARD = Model.of("Default cosmology", 0.6736, 0.02237, 0.12, 2.7255, 3.044, 0.2454);
    private static final Model ODD = Model.of("T_cmb 2.6, ω_b 0.027, N_eff 3.6", 0.72, 0.027, 0.10, 2.6, 3.6, 0.28);
    private static final List<Model> MODELS = List.of(
            STANDARD,
            Model.of("ω_b 0.018, ω_cdm 0.15, Y_He 0.2", 0.6, 0.018, 0.15, 2.7255, 3.044, 0.2),
            Model.of("ω_b 0.026, ω_cdm 0.09, N_eff 2", 0.75, 0.026, 0.09, 2.7255, 2, 0.3),
            ODD,
            Model.of("ω_b 0.01, ω_cdm 0.3, N_eff 6", 0.8, 0.01, 0.3, 2.7255, 6, 0.1),
            STANDARD.annihilation("2e-27"),
            STANDARD.annihilation("1e-25"),
            STANDARD.decay("1e-8", "1e17"),
            STANDARD.decay("1e-9", "1e14"),
            STANDARD.decay("1e-7", "1e13"),
            STANDARD.decay("1e-5", "2e12"),
            STANDARD.with("Evaporation, 1e-7 at 2e13 g", "{model: pbh-evaporation, fraction: 1e-7, mass: 2e13 g}", ""),
            STANDARD.with("Accretion, 1 at 1000 M☉", "{model: pbh-accretion, fraction: 1, mass: 1000 Msun}", ""));

    private final PipeClient pipe;

    private RecombinationBenchmark(PipeClient pipe) {
        this.pipe = pipe;
    }

    static String tables(int rounds) {
        try (PipeClient pipe = new PipeClient()) {
            RecombinationBenchmark benchmark = new RecombinationBenchmark(pipe);
            return benchmark.effects() + "\n" + benchmark.choice()
                    + Programs.peer("CLASS")
                            .map(peer -> "\n" + benchmark.accuracy() + "\n" + benchmark.speed(rounds))
                            .orElse("");
        }
    }

    /** Where the backend changes what is published. */
    private String choice() {
        StringBuilder table = new StringBuilder(
                Rounds.heading("`multilevel` against `recfast`", "Bound from `pixie`", "Bound from `planck`"));
        for (String model : List.of(
                "decay dm-decay.lifetime 1e10",
                "decay dm-decay.lifetime 1e12",
                "decay dm-decay.lifetime 1e13",
                "decay dm-decay.lifetime 1e15",
                "decay dm-decay.lifetime 1e21",
                "black-holes pbh-evaporation.mass 1e15",
                "annihilation dm-annihilation.index 0")) {
            String[] words = model.split(" ");
            Result bounds =
                    pipe.result(("{command: limit, scenario: examples/paper/%s.yaml, set: {%s: %s}, 'on': %s, over:"
                                    + " 'recombination=recfast,multilevel', experiments:"
                                    + " [{experiments: pixie, free: []}, planck]}")
                            .formatted(
                                    words[0],
                                    words[1],
                                    words[2],
                                    words[1].replaceAll(
                                            "\\..*", words[0].equals("annihilation") ? ".p_ann" : ".fraction")));
            IntFunction<String> change = curve -> bounds.get("curves." + curve + ".limit.1")
                                    .isNull()
                            || bounds.get("curves." + curve + ".limit.0").isNull()
                    ? "none"
                    : String.format(
                            Locale.ROOT,
                            "%+.1f%%",
                            100
                                    * (bounds.number("curves." + curve + ".limit.1")
                                                    / bounds.number("curves." + curve + ".limit.0")
                                            - 1));
            table.append(Rounds.row(words[1] + " = " + words[2], change.apply(0), change.apply(1)));
        }
        return table.toString();
    }

    private String accuracy() {
        StringBuilder table = new StringBuilder("| Model | Against HyRec-2: x_e, 200 < z < 1600 | x_e, z > 16 | T_m |"
                + " Against `full`: x_e | `recfast` against `full`: x_e |\n|---|---|---|---|---|---|\n");
        for (Model model : MODELS) {
            double[][] fast = history(model, FAST);
            double[][] full = history(model, FULL);
            List<String> row = new ArrayList<>(List.of(model.name, "", "", ""));
            if (!model.classSource.isEmpty()) {
                double[][] hyrec = hyrec(model);
                row.set(1, worst(fast, hyrec, 1, 200, 1600));
                row.set(2, worst(fast, hyrec, 1, 16.5, 1e4));
                row.set(3, worst(fast, hyrec, 2, 16.5, 1e4));
            }
            row.add(worst(fast, full, 1, 0, 1e4));
            row.add(worst(history(model, "recfast"), full, 1, 16.5, 1e4));
            table.append("| " + String.join(" | ", row) + " |\n");
        }
        return table.toString();
    }

    /** Each effect is added to those above it. */
    private String effects() {
        List<String> effects = List.of(
                "lyman_feedback",
                "stimulated_2s",
                "two_photon",
                "raman",
                "diffusion",
                "helium_opacity",
                "intercombination");
        IntFunction<double[][]> withFirst = count -> history(
                STANDARD,
                effects.stream()
                        .skip(count)
                        .map(effect -> ", " + effect + ": false")
                        .collect(Collectors.joining("", "{model: multilevel, mode: full", "}")));
        StringBuilder table = new StringBuilder(Rounds.heading("Effect", "Largest change of x_e", "At z = 1100"));
        for (int i = 0; i < effects.size(); i++) {
            double[][] with = withFirst.apply(i + 1);
            double[][] without = withFirst.apply(i);
            table.append(Rounds.row(
                    "`" + effects.get(i) + "`",
                    worst(with, without, 1, 0, 1e4),
                    worst(with, new double[][] {{1100}, {Result.interpolate(without[0], without[1], 1100)}}, 1, 0, 1e4)
                            .replace(" at 1100", "")));
        }
        return table.toString();
    }

    /** Whole runs of the distortion, each with new parameters, in turn with CLASS's cheapest. */
    private String speed(int rounds) {
        Supplier<String> cosmology = () -> "cosmology: {omega_b: " + Rounds.between(0.022, 0.023) + "}";
        Supplier<String> decay =
                () -> "sources: [adiabatic-cooling, acoustic-dissipation, {model: dm-decay, fraction: 1e-8, lifetime: "
                        + Rounds.between(1e13, 2e13) + "}]";
        BiFunction<String, Supplier<String>, Runnable> ask =
                (backend, keys) -> () -> pipe.run("{recombination: " + backend + ", " + keys.get() + "}");
        List<Rounds.Work> works = List.of(
                new Rounds.Work(
                        "CLASS with HyRec-2, its cheapest distortion run",
                        5,
                        () -> Heatprint.finish(Programs.classRun(Programs.CHEAPEST_DISTORTION))
                                .text()),
                new Rounds.Work("New cosmology, `recfast`", 80, ask.apply("recfast", cosmology)),
                new Rounds.Work("New cosmology, `multilevel`", 80, ask.apply(FAST, cosmology)),
                new Rounds.Work("New decay, `multilevel`", 80, ask.apply(FAST, decay)),
                new Rounds.Work("New cosmology, `mode: full`", 1, ask.apply(FULL, cosmology)));
        Rounds times = new Rounds(Rounds.WARM_UP, rounds, works);
        return works.stream()
                .map(work -> Rounds.row(
                        work.name(),
                        times.median(work.name()),
                        times.ratio(work.name(), works.get(0).name())))
                .collect(Collectors.joining(
                        "", Rounds.heading("A whole distortion", "ms", "Over CLASS (least to most)"), ""));
    }

    /** z, x_e and T_m. */
    private double[][] history(Model model, String backend) {
        Result result = pipe.run("{outputs: [thermal-history], deposition: ck2004, recombination: " + backend
                + ", cosmology: " + model.cosmology + ", sources: [" + model.source + "]}");
        return Stream.of("z", "x_e", "T_m_K")
                .map(column -> result.array("thermal_history." + column))
                .toArray(double[][]::new);
    }

    private double[][] hyrec(Model model) {
        Heatprint.finish(Programs.classRun(
                        "write_thermodynamics = yes\nchi_type = CK_2004\n" + model.classCosmology + model.classSource))
                .text();
        List<double[]> rows = Programs.classTable("thermodynamics");
        return IntStream.of(1, 3, 7)
                .mapToObj(column -> IntStream.range(0, rows.size() / 20)
                        .mapToDouble(row -> rows.get(20 * row)[column])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The largest relative difference in a column, at the reference's redshifts within a range. */
    private static String worst(double[][] history, double[][] reference, int column, double low, double high) {
        double worst = 0;
        double where = 0;
        for (int i = 0; i < reference[0].length; i++) {
            double z = reference[0][i];
            if (z >= low && z <= high) {
                double difference = Result.interpolate(history[0], history[column], z) / reference[column][i] - 1;
                if (Math.abs(difference) > Math.abs(worst)) {
                    worst = difference;
                    where = z;
                }
            }
        }
        return String.format(Locale.ROOT, "%+.2f%% at %.0f", 100 * worst, where);
    }
}
