package org.heatprint.detectors.cmb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameters;
import org.heatprint.api.likelihood.Experiment;
import org.heatprint.api.likelihood.Sky;

/**
 * The reader of a user's own likelihood, which no hash protects. The sky has D_l = l² in TT and l in EE, and the bands
 * are l = 3 and 5, so the data are off by 1, 2, 3 and 4 with unit variances: χ² = 30.
 */
class CandlProperties {
    private static final String WINDOWS = "2 0 0\n3 1 0\n4 0 0\n5 0 1\n6 0 0\n";
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "toy.yaml", """
            name: A toy
            band_power_file: bdp.txt
            covariance_file: cov.txt
            window_functions_folder: windows/
            spectra_info: [ TT 90x90: 2 , EE 90x90: 2 ]
            data_selection: [ ell>2 only ]
            data_model:
              - { Module: common.CalibrationSingleScalar , cal_param: c }
              - { Module: common.PolarisationCalibration , cal_param: p }
            priors:
              - { par_names: [ c , p ] , central_value: [ 1 , 1 ] , prior_covariance: prior.txt }
              - { par_names: tau , central_value: 0.05 , prior_std: 0.01 }
            """,
            "bdp.txt", "10\n27\n6\n9\n",
            "cov.txt", "1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n",
            "prior.txt", "1e-4 0\n0 1e-4\n",
            "windows/TT_90x90_window_functions.txt", WINDOWS,
            "windows/EE_90x90_window_functions.txt", WINDOWS));
    private static final List<String> DEBRIS = List.of(
            "",
            "0",
            "-1",
            "3",
            "9999999",
            "1e50",
            "1e308",
            "-1e308",
            "1e-320",
            "nan",
            "#",
            "\n",
            "0 0",
            "1,5",
            "[]",
            "{}",
            "~",
            "c",
            "tau",
            "Block:",
            "toy.yaml",
            "windows/",
            "\u0000",
            "\"\\0\"");
    private static final Sky SKY = Bench.sky(20, l -> l * l, l -> 0, l -> l, l -> 0);

    private Path data;
    private long writes;

    @BeforeProperty
    void makeFolder() throws IOException {
        data = Files.createTempDirectory("candl");
        for (String name : FILES.keySet()) {
            write(name, FILES.get(name));
        }
    }

    @AfterProperty
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Tries follow each other faster than the file system's clock ticks. */
    private void write(String name, String text) throws IOException {
        Path file = data.resolve("toy").resolve(name);
        Bench.write(file, text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1000 * ++writes));
    }

    private double chiSquaredWith(String name, String text) throws IOException {
        write(name, text);
        try {
            Experiment toy = Bench.bind(data, new Candl(), Parameters.of(Candl.FOLDER, "toy"));
            return Bench.smooth(
                    toy,
                    toy.predict(SKY),
                    toy.nuisances().stream().mapToDouble(one -> 1).toArray());
        } finally {
            write(name, FILES.get(name));
        }
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "1")
    void howATableWasSavedDoesNotMatter(@ForAll Random random) throws IOException {
        String name =
                any(FILES.keySet().stream().filter(one -> one.endsWith(".txt")).toList(), random);
        String end = any(List.of("", " ", "\t", " # µK²"), random) + any(List.of("\n", "\r\n", "\r", "\n\n"), random);
        String text = any(List.of("", "\uFEFF"), random)
                + any(List.of("", "# l 1 2" + end, "  "), random)
                + FILES.get(name)
                        .strip()
                        .replace(" ", any(List.of(" ", "\t", "   "), random))
                        .replace("\n", end)
                + any(List.of("", end), random);
        assertEquals(30, chiSquaredWith(name, text), 1e-9);
    }

    @Example
    void aNumberThatWouldOverflowIsRefusedByItsFile() {
        for (String name : List.of("bdp.txt", "cov.txt", "prior.txt", "windows/EE_90x90_window_functions.txt")) {
            String text = FILES.get(name).replaceFirst("\\S+\n$", "1e308\n");
            String message = assertThrows(InputException.class, () -> chiSquaredWith(name, text))
                    .getMessage();
            assertTrue(message.contains(name + " holds 1e308"), message);
        }
    }

    @Property(seed = "2")
    void aDamagedFileGivesANumberOrAClearError(@ForAll Random random) throws IOException {
        String name = random.nextBoolean() ? "toy.yaml" : any(List.copyOf(FILES.keySet()), random);
        String[] words = FILES.get(name).split("(?<=\\s)|(?=\\s)");
        for (int blows = 1 + random.nextInt(2); blows > 0; blows--) {
            words[random.nextInt(words.length)] = any(DEBRIS, random);
        }
        String whole = String.join("", words);
        String text = random.nextInt(8) == 0 ? whole.substring(0, random.nextInt(whole.length())) : whole;
        try {
            double found = chiSquaredWith(name, text);
            // A variance of 1e-320 rightly has an infinite χ².
            assertTrue(found >= 0, name + " gives " + found + ":\n" + text);
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().contains("NaN"), refusal.getMessage());
        }
    }
}
