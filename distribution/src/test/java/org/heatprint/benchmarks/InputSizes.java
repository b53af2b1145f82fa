package org.heatprint.benchmarks;

import static org.heatprint.benchmarks.Rounds.between;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;

/** Each sort of input at a usual size and at ten times that, in one heap. Its content is new in every request. */
final class InputSizes {
    private static final int HIGHEST_L = 2500;

    /** {@code scenario} writes the input of some size, and gives the scenario that reads it. */
    private record Input(String what, int usual, IntFunction<String> scenario) {
        String name(int factor) {
            return factor * usual + " " + what;
        }
    }

    private static final List<Input> INPUTS = List.of(
            new Input("channels", 400, InputSizes::detector),
            new Input("sources", 5, InputSizes::sources),
            new Input("rows of a heating table", 1000, InputSizes::heatingTable),
            new Input("rows of an inline table", 1000, InputSizes::inlineTable),
            new Input("rows of a particle spectrum", 200, InputSizes::spectrum),
            new Input("bands of a likelihood", 40, InputSizes::likelihood));

    private InputSizes() {}

    static String table(int rounds) {
        try (PipeClient pipe = new PipeClient()) {
            List<Rounds.Work> works = new ArrayList<>();
            for (Input input : INPUTS) {
                for (int factor : new int[] {1, 10}) {
                    works.add(new Rounds.Work(
                            input.name(factor),
                            20 / factor,
                            () -> Programs.run(pipe, input.scenario.apply(factor * input.usual))));
                }
            }
            Rounds times = new Rounds(Rounds.WARM_UP, rounds, works);
            return INPUTS.stream()
                    .map(input -> Rounds.row(
                            input.name(1),
                            times.median(input.name(1)),
                            times.median(input.name(10)),
                            times.ratio(input.name(10), input.name(1))))
                    .collect(Collectors.joining(
                            "", Rounds.heading("Input", "ms", "Ten times as many, ms", "Ratio (least to most)"), ""));
        }
    }

    private static String detector(int count) {
        return "{\"detector\": {\"nu_min\": 30, \"nu_max\": 3000, \"nu_step\": " + 2970.0 / (count - 1)
                + ", \"noise\": " + between(1, 10) + "}}";
    }

    private static String sources(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"model\": \"dm-decay\", \"name\": \"s" + i + "\", \"fraction\": 1e-10, \"lifetime\": "
                        + between(1e6, 1e16) + "}")
                .collect(Collectors.joining(",", "{\"sources\": [", "]}"));
    }

    private static String heatingTable(int count) {
        double scale = between(1e-9, 1e-8);
        Path table =
                Heatprint.write(Programs.SCRATCH.resolve("heating.csv"), rows(count, "\n", z -> z + "," + scale / z));
        return "{\"sources\": [{\"model\": \"photon-heating-table\", \"file\": \"" + table + "\"}]}";
    }

    private static String inlineTable(int count) {
        double scale = between(1e-9, 1e-8);
        return "{\"sources\": [{\"model\": \"photon-heating-table\", \"file\": ["
                + rows(count, ",", z -> "[" + z + "," + scale / z + "]") + "]}]}";
    }

    private static String spectrum(int count) {
        double index = between(1, 2);
        Path table = Heatprint.write(
                Programs.SCRATCH.resolve("spectrum.csv"),
                "E [keV],photons\n" + rows(count, "\n", energy -> energy + "," + Math.pow(energy, -index)));
        return "{\"outputs\": [\"deposition\"], \"sources\": [{\"model\": \"heating-table\", \"spectrum\": \"" + table
                + "\", \"file\": {\"z\": [10, 1e3, 1e5], \"Q [erg/cm^3/s]\": [1e-32, 1e-26, 1e-20]}}]}";
    }

    /** One for each of some values from 1e3 to 1e7. */
    private static String rows(int count, String separator, DoubleFunction<String> row) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 1e3 * Math.pow(1e4, i / (count - 1.0)))
                .mapToObj(row)
                .collect(Collectors.joining(separator));
    }

    /** In candl's format. New band powers have all of its files read again. */
    private static String likelihood(int bands) {
        Path folder = Programs.SCRATCH.resolve("likelihood-" + bands);
        if (!Files.exists(folder.resolve("toy.yaml"))) {
            Heatprint.write(folder.resolve("cov.txt"), lines(bands, i -> oneHot(bands, i, 1e6)));
            Heatprint.write(
                    folder.resolve("windows/TT_90x90_window_functions.txt"),
                    lines(HIGHEST_L - 1, i -> i + 2 + " " + oneHot(bands, i * bands / (HIGHEST_L - 1), 1e-2)));
            Heatprint.write(
                    folder.resolve("toy.yaml"),
                    "name: A toy\nband_power_file: bdp.txt\ncovariance_file: cov.txt\n"
                            + "window_functions_folder: windows/\nspectra_info: [TT 90x90: " + bands + "]\n");
        }
        Heatprint.write(folder.resolve("bdp.txt"), lines(bands, i -> "" + between(100, 1000)));
        return "{\"outputs\": [\"likelihood\"], \"analysis\": {\"experiments\": [{\"model\": \"candl\", \"folder\": \""
                + folder + "\"}]}}";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String oneHot(int count, int place, double value) {
        return IntStream.range(0, count)
                .mapToObj(i -> i == place ? Double.toString(value) : "0.0")
                .collect(Collectors.joining(" "));
    }
}
