package org.heatprint.product;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatprint.api.Shape;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The product against other codes' files, where those are beside the checkout. */
class ReferenceIT extends WithPipe {

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(Heatprint.REFERENCE));
    }

    private static double[][] columns(String file, int count) {
        List<String[]> rows = Heatprint.read(Heatprint.REFERENCE.resolve(file))
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\d.*"))
                .map(line -> line.split("[, ]+"))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(i -> rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row[i]))
                        .toArray())
                .toArray(double[][]::new);
    }

    @TestFactory
    List<DynamicTest> everyCaseHolds() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : Heatprint.files(Heatprint.REFERENCE, "cases.json")) {
            for (JsonNode example : Heatprint.json(file)) {
                tests.add(dynamicTest(example.get("name").asText(), () -> check(example)));
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private void check(JsonNode example) {
        Result result = pipe.run(example.get("scenario").toString());
        for (JsonNode row : example.get("expect")) {
            String path = row.get("path").asText();
            String axis = row.has("at") ? row.get("at").fieldNames().next() : "";
            double actual = axis.isEmpty()
                    ? result.number(path)
                    : result.at(path, axis, row.get("at").get(axis).asDouble());
            double value = row.get("value").asDouble();
            assertEquals(
                    value,
                    actual,
                    row.path("atol").asDouble() + row.path("rtol").asDouble() * Math.abs(value),
                    example.get("name") + " " + row);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lcdm|sources: []",
                "annihilation|sources: [{model: dm-annihilation, p_ann: 2e-27}]",
                "decay-ck2004|sources: [{model: dm-decay, fraction: 1e-8, lifetime: 1e17}], deposition: ck2004"
            })
    void wholeHistoriesMatchClass(String name, String keys) {
        Result result = pipe.run("{outputs: [thermal-history], " + keys + "}");
        double[][] reference = columns("class/history-" + name + ".csv", 3);
        for (int i = 0; i < reference[0].length; i++) {
            // The tightest tolerance of the cases, at every redshift.
            assertClose(reference[1][i], result.at("thermal_history.x_e", "thermal_history.z", reference[0][i]), 0.005);
            assertClose(
                    reference[2][i], result.at("thermal_history.T_m_K", "thermal_history.z", reference[0][i]), 0.005);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"lcdm|[]", "annihilation|[{model: dm-annihilation, p_ann: 2e-27}]"})
    void theMultilevelAtomMatchesHyRecThroughout(String name, String sources) {
        Result result = pipe.run("{outputs: [thermal-history], recombination: multilevel, deposition: ck2004, sources: "
                + sources + "}");
        double[][] reference = columns("class/history-" + name + "-hyrec.csv", 2);
        for (int i = 0; i < reference[0].length; i++) {
            double z = reference[0][i];
            // What the backend promises. Below z = 16 HyRec leaves its tables for a three-level atom.
            if (z > 16) {
                assertClose(
                        reference[1][i],
                        result.at("thermal_history.x_e", "thermal_history.z", z),
                        z > 200 && z < 1600 ? 0.003 : 0.01);
            }
        }
    }

    /** The tolerances are the accuracy that the solver promises, up to l = 2500. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lcdm|sources: []",
                "massive-neutrino|cosmology: {m_nu: 0.06}",
                "annihilation|sources: [{model: dm-annihilation, p_ann: 1e-27}]"
            })
    void wholeAngularSpectraMatchClass(String name, String keys) {
        Result result = pipe.run("{outputs: [anisotropies], " + keys + "}");
        double[][] reference = columns("class/cl-" + name + ".csv", 8);
        for (int first : new int[] {1, 4}) {
            String which = first == 1 ? "anisotropies.unlensed." : "anisotropies.lensed.";
            double[] tt = result.array(which + "TT");
            double[] ee = result.array(which + "EE");
            double[] te = result.array(which + "TE");
            for (int i = 0; reference[0][i] <= 2500; i++) {
                int at = (int) reference[0][i] - 2;
                double tolerance = reference[0][i] < 30 ? 0.01 : 0.003;
                assertClose(reference[first][i], tt[at], tolerance);
                assertClose(reference[first + 1][i], ee[at], tolerance);
                assertEquals(reference[first + 2][i], te[at], tolerance * Math.sqrt(tt[at] * ee[at]));
            }
        }
        double[] potential = result.array("anisotropies.phiphi");
        for (int i = 0; reference[0][i] <= 1000; i++) {
            assertClose(reference[7][i], potential[(int) reference[0][i] - 2], 0.01);
        }
    }

    @Test
    void theChangeThatInjectionMakesIsRightToATwentiethOfItsPeak() {
        Result result = pipe.run("{outputs: [anisotropy-change], sources: [{model: dm-annihilation, p_ann: 1e-27}]}");
        double[][] with = columns("class/cl-annihilation.csv", 6);
        double[][] without = columns("class/cl-lcdm.csv", 6);
        Map.of("TT", 4, "EE", 5).forEach((name, column) -> {
            double[] change = result.array("anisotropy_change." + name);
            assertClose(
                    IntStream.range(0, with[0].length)
                            .mapToDouble(i -> with[column][i] / without[column][i] - 1)
                            .toArray(),
                    Arrays.stream(with[0]).map(l -> change[(int) l - 2]).toArray(),
                    0.05);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"recfast", "multilevel"})
    void theRecombinationLinesMatchCosmoSpec(String backend) {
        Result result = pipe.run(RecombinationIT.LINES.formatted(backend));
        double[][] file = columns("thermalization/DI_CRR.dat", 2);
        double[] gigahertz = result.array("spectrum.frequency_GHz");
        double[] ours = result.spectrum();
        double squares = 0;
        for (int i = 0, row = 0; i < gigahertz.length; i++) {
            while (file[0][row] < gigahertz[i]) {
                row++;
            }
            squares += Math.pow(ours[i] / file[1][row] - 1, 2); // its rows are 0.2% apart
        }
        assertEquals(0, Math.sqrt(squares / gigahertz.length), 0.15);
    }

    @Test
    void branchingRatiosMatchCosmoThermsUntilClassImposesItsOwnVisibility() {
        Result result = pipe.run("{outputs: [branching]}");
        double[][] reference = columns("thermalization/branching-pixie.csv", 4);
        for (int i = 0; reference[0][i] < 5e5; i++) {
            // That table is for one fixed cosmology, near ours: 1% in the redshift of the transition is 0.005 in J.
            assertEquals(reference[2][i], result.at("branching.J_y", "branching.z", reference[0][i]), 0.005);
            assertEquals(reference[3][i], result.at("branching.J_mu", "branching.z", reference[0][i]), 0.005);
        }
    }

    @Test
    void theStandardSpectrumMatchesCosmoTherm() {
        Result result = pipe.run("{cosmology: {h: 0.6727, omega_b: 0.0222502, omega_cdm:"
                + " 0.119800, T_cmb: 2.726, N_eff: 3.046, Y_He: 0.2467},"
                + " primordial: {A_s: 2.207e-9, n_s: 0.9645}}");
        double[][] file = columns("thermalization/DI_damping.dat", 2);
        double[] gigahertz = result.array("spectrum.frequency_GHz");
        double[] shift = Arrays.stream(gigahertz)
                .map(nu -> Shape.TEMPERATURE_SHIFT.intensity(nu * 1e9, 2.726))
                .toArray();
        double[] expected = Arrays.stream(gigahertz)
                .map(nu -> Result.interpolate(file[0], file[1], nu))
                .toArray();
        double[] actual = result.spectrum();
        for (double[] spectrum : List.of(expected, actual)) {
            LinearAlgebra.addScaled(
                    -LinearAlgebra.dot(shift, spectrum) / LinearAlgebra.dot(shift, shift), shift, spectrum);
        }
        // CosmoTherm has the full dissipation rate and goes on past z = 1020; the cases allow 3% for this.
        assertClose(expected, actual, 0.03);
    }

    @Test
    void classsOwnTablesAreRead() {
        Path files = Heatprint.REFERENCE.resolve("files");
        String scenario = "{sources: [dm-annihilation], outputs: [thermal-history], deposition: %s}";
        ToDoubleFunction<String> electrons =
                recipe -> pipe.run(scenario.formatted(recipe)).at("thermal_history.x_e", "thermal_history.z", 200);
        // That file is Galli et al.'s table, which the built-in recipe interpolates linearly.
        assertClose(
                electrons.applyAsDouble("gsvi2013"),
                electrons.applyAsDouble("{model: table, file: '" + files.resolve("example_chix_file.dat") + "'}"),
                2e-3);
        for (String file : List.of("example_chiz_file.dat", "example_f_eff_file.dat")) {
            assertTrue(electrons.applyAsDouble("{model: table, file: '" + files.resolve(file) + "'}")
                    > electrons.applyAsDouble("{f_eff: 0}"));
        }
        assertContains(
                pipe.fail("{primordial: {model: table, file: '" + files.resolve("Pk_example.dat") + "'}}"),
                "is needed from k = 0.12",
                "from 1e-6 to 10");
    }
}
