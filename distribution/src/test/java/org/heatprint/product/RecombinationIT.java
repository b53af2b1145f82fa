package org.heatprint.product;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The backends {@code multilevel} and {@code table}, and the recombination lines, in the whole product. */
class RecombinationIT extends WithPipe {
    /** The cosmology of CosmoSpec's spectrum in Chluba 2016. */
    static final String LINES =
            "{cosmology: {h: 0.6727, omega_b: 0.0222502, omega_cdm: 0.1198, T_cmb: 2.726, N_eff: 3.046, Y_He: 0.2467},"
                    + " recombination: %s, sources: [recombination-lines], detector: {nu_min: 30,"
                    + " nu_max: 1000, nu_step: 0.5, noise: 1}}";

    private static final String HISTORY = "{outputs: [thermal-history], %s}";

    @TempDir
    Path folder;

    private static double electrons(Result result, double z) {
        return result.at("thermal_history.x_e", "thermal_history.z", z);
    }

    private static double temperature(Result result, double z) {
        return result.at("thermal_history.T_m_K", "thermal_history.z", z);
    }

    /** Hydrogen's peaks in CosmoSpec's spectrum (Chluba and Ali-Haïmoud 2016), in GHz and Jy/sr. */
    @ParameterizedTest
    @CsvSource({"55.6, 0.290", "124.2, 0.492", "341.5, 0.884", "652.0, 0.423"})
    void theLinesPeakWhereCosmoSpecsDo(double gigahertz, double height) {
        Result result = pipe.run(LINES.formatted("multilevel"));
        double[] frequencies = result.array("spectrum.frequency_GHz");
        double[] spectrum = result.spectrum();
        int peak = IntStream.range(0, spectrum.length)
                .boxed()
                .filter(i -> Math.abs(frequencies[i] / gigahertz - 1) < 0.1)
                .max(Comparator.comparingDouble(i -> spectrum[i]))
                .orElseThrow();
        // What the source promises.
        assertClose(gigahertz, frequencies[peak], 0.01);
        assertClose(height, spectrum[peak], 0.15);
    }

    @Test
    void theLinesFollowTheBaryonsAndTheInjection() {
        String scenario =
                "{cosmology: {omega_b: %s}, sources: [%s], detector: {nu_min: 5, nu_max: 45, nu_step: 0.5, noise: 1}}";
        double usual = DoubleStream.of(pipe.run(scenario.formatted(0.022, "recombination-lines"))
                        .spectrum())
                .sum();
        double denser = DoubleStream.of(pipe.run(scenario.formatted(0.0242, "recombination-lines"))
                        .spectrum())
                .sum();
        // Well below the two-photon continuum, each atom emits a fixed number of photons. Denser gas recombines 0.3%
        // earlier.
        assertClose(1.1 * usual, denser, 0.01);
        String decay = "{model: dm-decay, fraction: 1e-9, lifetime: 1e14}";
        double injected = DoubleStream.of(pipe.run(scenario.formatted(0.022, "recombination-lines, " + decay))
                                .spectrum())
                        .sum()
                - DoubleStream.of(pipe.run(scenario.formatted(0.022, decay)).spectrum())
                        .sum();
        assertTrue(injected > 1.02 * usual, "each atom that is ionized again recombines again");
    }

    @Test
    void theLinesEnterAForecast() {
        String scenario =
                "{sources: [recombination-lines], detector: prism, analysis: {free: [recombination-lines.amplitude]}}";
        assertClose(
                1 / pipe.run(scenario).number("signal_to_noise"),
                pipe.result("{command: forecast, scenario: " + scenario + "}")
                        .number("sigma", "recombination-lines.amplitude"),
                1e-6);
    }

    /** A history between two redshifts, as rows in the given form of z, x_e and T_m. */
    private String table(Result history, double low, double high, String header, Function<double[], String> row) {
        double[] z = history.array("thermal_history.z");
        double[] x = history.array("thermal_history.x_e");
        double[] t = history.array("thermal_history.T_m_K");
        return "recombination: {model: table, file: '"
                + Heatprint.write(
                        folder.resolve("history.dat"),
                        IntStream.range(0, z.length)
                                .map(i -> z.length - 1 - i)
                                .filter(i -> z[i] >= low && z[i] <= high)
                                .mapToObj(i -> row.apply(new double[] {z[i], x[i], t[i]}))
                                .collect(Collectors.joining("\n", header, "\n")))
                + "'}";
    }

    private static String plain(double[] row) {
        return row[0] + " " + row[1] + " " + row[2];
    }

    @Test
    void aTableGivesTheSpectraOfTheBackendThatWroteIt() {
        Result computed = pipe.run("{recombination: multilevel, outputs: [thermal-history, anisotropies]}");
        Result read =
                pipe.run("{outputs: [anisotropies], " + table(computed, 50, 8000, "", RecombinationIT::plain) + "}");
        assertEquals("", read.warnings());
        // The table is good to 1e-4, and the damping tail magnifies that.
        assertClose(computed.array("anisotropies.lensed.EE"), read.array("anisotropies.lensed.EE"), 3e-4);
    }

    @Test
    void otherCodesLayoutsAreRead() {
        Result computed = pipe.run(HISTORY.formatted("recombination: multilevel"));
        Map<String, Function<double[], String>> layouts = Map.of(
                "rs, xe, Tm [eV]\n", row -> (1 + row[0]) + ", " + row[1] + ", " + row[2] / 11604.518,
                "# 1:scale factor a   2:z   3:x_e   4:Tb [K]\n", row -> 1 / (1 + row[0]) + " " + plain(row),
                "", row -> row[0] + " " + row[1] + " 0 0 " + row[2]);
        layouts.forEach((header, row) -> {
            Result read = pipe.run(HISTORY.formatted(table(computed, 50, 8000, header, row)));
            assertClose(electrons(computed, 1000), electrons(read, 1000), 2e-4); // two tables, each good to 1e-4
            assertClose(temperature(computed, 100), temperature(read, 100), 2e-4);
        });
    }

    @Test
    void beyondItsEndsATableJoinsWithoutAJump() {
        Result computed = pipe.run(HISTORY.formatted("sources: []"));
        Result read = pipe.run(HISTORY.formatted(table(
                computed, 200, 1200, "", row -> plain(new double[] {row[0], 1.2 * row[1], 0.95 * row[2]}))));
        double before = 0;
        for (double z = 30; z < 3000; z *= 1.002) {
            // A jump would be of 20% in one step, where the blend takes 50 steps.
            double ratio = electrons(read, z) / electrons(computed, z);
            assertEquals(before == 0 ? ratio : before, ratio, 0.01, "z = " + z);
            before = ratio;
        }
        assertClose(1.2 * electrons(computed, 600), electrons(read, 600), 2e-4);
        assertClose(electrons(computed, 2500), electrons(read, 2500), 2e-4);
        assertClose(electrons(computed, 5), electrons(read, 5), 2e-4);
    }

    @Test
    void injectionIsSaidNotToActBackOnATable() {
        String table = table(pipe.run(HISTORY.formatted("sources: []")), 50, 8000, "", RecombinationIT::plain);
        Result injected = pipe.run(HISTORY.formatted(table + ", sources: [dm-annihilation]"));
        assertContains(injected.warnings(), "dm-annihilation cannot act back");
        assertEquals(electrons(pipe.run(HISTORY.formatted(table)), 300), electrons(injected, 300));
    }

    @Test
    void anImpossibleTableIsRefusedAtItsLine() {
        Path file = Heatprint.write(folder.resolve("bad.dat"), "2000 1.04 5453\n1000 2728 0.05\n500 7e-4 1360\n");
        assertContains(pipe.fail("{recombination: {model: table, file: '" + file + "'}}"), "bad.dat:2", "x_e = 2728");
    }

    @Test
    void comparingBackendsPlotsTheHistoryTheDistortionAndTheSpectra() {
        pipe.result(
                "{command: compare, scenario: {}, vary: 'recombination=recfast,multilevel', out: '" + folder + "'}");
        for (String plot : List.of("ionization", "ionization-difference", "spectrum", "cl-tt", "cl-ee-difference")) {
            assertContains(
                    Heatprint.read(folder.resolve(plot + ".svg")), "recombination=recfast", "recombination=multilevel");
        }
    }
}
