package org.heatprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.report.Format;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;

/**
 * The tables of docs/recombination.md: how the multilevel backend compares with HyRec-2 and with its own full mode, what
 * each effect contributes, and what it costs. HEATPRINT_CLASS must name a built CLASS. The argument is the number of
 * timed rounds.
 */
public final class RecombinationBenchmark {
    private static final String FAST = "multilevel";
    private static final String FULL = "{model: multilevel, mode: full}";
    private static final int WARM_UP = 3;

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
    private final Path scratch;
    private final Path peer = Path.of(Objects.requireNonNull(System.getenv("HEATPRINT_CLASS"), "Set HEATPRINT_CLASS"));
    private final Random random = new Random(1);

    private RecombinationBenchmark(PipeClient pipe, Path scratch) {
        this.pipe = pipe;
        this.scratch = scratch;
    }

    public static void main(String[] args) throws IOException {
        System.out.print(tables(Integer.parseInt(args[0])));
    }

    static String tables(int rounds) throws IOException {
        try (PipeClient pipe = new PipeClient()) {
            RecombinationBenchmark benchmark = new RecombinationBenchmark(
                    pipe, Files.createDirectories(Heatprint.HOME.resolveSibling("benchmark")));
            return benchmark.accuracy() + "\n" + benchmark.effects()
                    + (rounds > 0 ? "\n" + benchmark.speed(rounds) : "");
        }
    }

    private String accuracy() {
        StringBuilder table = new StringBuilder("| Model | Against HyRec-2: x_e, 200 < z < 1600 | x_e, any z | T_m |"
                + " Against `full`: x_e | `recfast` against `full`: x_e |\n|---|---|---|---|---|---|\n");
        for (Model model : MODELS) {
            double[][] fast = history(model, FAST);
            double[][] full = history(model, FULL);
            List<String> row = new ArrayList<>(List.of(model.name, "", "", ""));
            if (!model.classSource.isEmpty()) {
                double[][] hyrec = hyrec(model);
                row.set(1, worst(fast, hyrec, 1, 200, 1600));
                row.set(2, worst(fast, hyrec, 1, 0, 1e4));
                row.set(3, worst(fast, hyrec, 2, 0, 1e4));
            }
            row.add(worst(fast, full, 1, 0, 1e4));
            row.add(worst(history(model, "recfast"), full, 1, 0, 1e4));
            table.append("| " + String.join(" | ", row) + " |\n");
        }
        return table.toString();
    }

    private String effects() {
        double[] redshifts = {2200, 1900, 1300, 1100, 900, 600, 200};
        double[][] all = history(STANDARD, FULL);
        StringBuilder table = new StringBuilder("| Effect | Largest |");
        Arrays.stream(redshifts).forEach(z -> table.append(" z = " + Math.round(z) + " |"));
        table.append("\n|" + "---|".repeat(redshifts.length + 2) + "\n");
        for (String effect : List.of(
                "lyman_feedback",
                "stimulated_2s",
                "two_photon",
                "raman",
                "diffusion",
                "helium_opacity",
                "intercombination")) {
            double[][] without = history(STANDARD, "{model: multilevel, mode: full, " + effect + ": false}");
            table.append("| `" + effect + "` | " + worst(all, without, 1, 0, 1e4) + " |");
            for (double z : redshifts) {
                double ratio = Result.interpolate(all[0], all[1], z) / Result.interpolate(without[0], without[1], z);
                table.append(String.format(Locale.ROOT, " %+.2f |", 100 * (ratio - 1)));
            }
            table.append("\n");
        }
        return table.toString();
    }

    /** Whole runs of the distortion, each with new parameters, in turn with CLASS's cheapest. */
    private String speed(int rounds) {
        String cosmology = "cosmology: {omega_b: 0.022%d}";
        String decay =
                "sources: [adiabatic-cooling, acoustic-dissipation, {model: dm-decay, fraction: 1e-8, lifetime: 1.%de13}]";
        Map<String, DoubleSupplier> works = new LinkedHashMap<>();
        works.put(
                "CLASS with HyRec-2, its cheapest distortion run",
                () -> millis(5, () -> runClass("output = sd,mPk\nP_k_max_1/Mpc = 0.001\n")));
        works.put("New cosmology, `recfast`", () -> millis(40, () -> ask("recfast", cosmology)));
        works.put("New cosmology, `multilevel`", () -> millis(40, () -> ask(FAST, cosmology)));
        works.put("New decay, `multilevel`", () -> millis(40, () -> ask(FAST, decay)));
        works.put("New cosmology and decay, `multilevel`", () -> millis(40, () -> ask(FAST, cosmology + ", " + decay)));
        works.put("New cosmology, `mode: full`", () -> millis(1, () -> ask(FULL, cosmology)));
        List<double[]> times = IntStream.range(0, WARM_UP + rounds)
                .mapToObj(round -> works.values().stream()
                        .mapToDouble(DoubleSupplier::getAsDouble)
                        .toArray())
                .toList()
                .subList(WARM_UP, WARM_UP + rounds);
        StringBuilder table = new StringBuilder("| Work | ms | Over CLASS (least to most) |\n|---|---|---|\n");
        List<String> names = List.copyOf(works.keySet());
        for (int i = 0; i < names.size(); i++) {
            int work = i;
            double[] own =
                    times.stream().mapToDouble(round -> round[work]).sorted().toArray();
            double[] ratios = times.stream()
                    .mapToDouble(round -> round[work] / round[0])
                    .sorted()
                    .toArray();
            table.append("| %s | %s | %s (%s to %s) |\n"
                    .formatted(
                            names.get(i),
                            Format.rounded(own[rounds / 2]),
                            Format.rounded(ratios[rounds / 2]),
                            Format.rounded(ratios[0]),
                            Format.rounded(ratios[rounds - 1])));
        }
        return table.toString();
    }

    private static double millis(int repeats, Runnable work) {
        long start = System.nanoTime();
        IntStream.range(0, repeats).forEach(i -> work.run());
        return (System.nanoTime() - start) / 1e6 / repeats;
    }

    /** Each {@code %d} in the keys becomes new digits. */
    private void ask(String backend, String keys) {
        pipe.run("{recombination: " + backend + ", " + keys.formatted(random.nextInt(1 << 30), random.nextInt(1 << 30))
                + "}");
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
        runClass("write_thermodynamics = yes\nchi_type = CK_2004\n" + model.classCosmology + model.classSource);
        List<String[]> rows = Heatprint.read(scratch.resolve("hyrec_thermodynamics.dat"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.strip().split(" +"))
                .toList();
        return IntStream.of(1, 3, 7)
                .mapToObj(column -> IntStream.range(0, rows.size() / 20)
                        .mapToDouble(row -> Double.parseDouble(rows.get(20 * row)[column]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private void runClass(String keys) {
        Path input = Heatprint.write(
                scratch.resolve("hyrec.ini"),
                keys + "recombination = HyRec\nroot = " + scratch.resolve("hyrec") + "\noverwrite_root = yes\n");
        Heatprint.finish(Heatprint.command(scratch, peer, input.toString())).text();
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
        return String.format(Locale.ROOT, "%+.3f%% at %.0f", 100 * worst, where);
    }
}
