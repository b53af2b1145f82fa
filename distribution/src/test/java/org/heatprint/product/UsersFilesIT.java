package org.heatprint.product;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables from other codes, and models on which other codes stop. */
class UsersFilesIT extends WithPipe {
    @TempDir
    Path folder;

    private String file(String name, String text) {
        return "'" + Heatprint.write(folder.resolve(name), text) + "'";
    }

    @Test
    void darkAgesOutputHasABannerAbsoluteSharesAndRepeatedRedshifts() {
        String row = "\t2.00e-01\t8.00e-02\t1.20e-01\t0.00e+00\t0.00e+00\n";
        String darkAges = file(
                "f.dat",
                "########\n### DarkAges\n########\n#z_dep\tf_heat\tf_lya\tf_ionH\tf_ionHe\tf_lowE\n\n4\n\n"
                        + String.join(row, "0.00e+00", "1.00e+03", "1.00e+03", "1.00e+04", ""));
        String scenario =
                "{outputs: [thermal-history], sources: [{model: dm-annihilation, p_ann: 3e-27}], deposition: %s}";
        String fractions = file("chi.dat", "0 0.5 0.2 0.3 0 0\n1e4 0.5 0.2 0.3 0 0");
        assertClose( // each history is good to 1e-4
                pipe.run(scenario.formatted("{model: table, axis: z, f_eff: 0.4, file: " + fractions + "}"))
                        .at("thermal_history.x_e", "thermal_history.z", 100),
                pipe.run(scenario.formatted("{model: table, file: " + darkAges + "}"))
                        .at("thermal_history.x_e", "thermal_history.z", 100),
                1e-4);
    }

    @Test
    void aDigitisedCurveIsSortedAndItsRepeatsAveragedWithAWarning() {
        String scenario = "{sources: [{model: photon-heating-table, file: %s}]}";
        Result clean = pipe.run(scenario.formatted(file("clean.csv", "z,dq_dz\n1e3,1e-12\n1e5,2e-14\n1e7,1e-16")));
        Result digitised =
                pipe.run(scenario.formatted(file("digitised.csv", "1e5,1e-14\n1e7,1e-16\n1e3,1e-12\n1e5,3e-14")));
        assertClose(clean.spectrum(), digitised.spectrum(), 1e-12);
        assertContains(digitised.warnings(), "averaged");
    }

    @Test
    void aThirdColumnOfNoiseIsNotUsedInSilence() {
        Result result = pipe.run("{detector: {file: " + file("noise.dat", "30 4 6\r\n90 2 3\r\n150 5 7\r\n") + "}}");
        assertClose(new double[] {4, 2, 5}, result.array("spectrum.noise_Jy_sr"), 1e-12);
        assertContains(result.warnings(), "Not used: column 3");
    }

    @Test
    void classsOwnPowerSpectrumEndsTooSoonAndSaysSo() {
        Path sample = Heatprint.REFERENCE.resolve("files/Pk_example.dat");
        assumeTrue(Files.exists(sample));
        assertContains(pipe.fail("{Pk_ini_type: external_Pk, command: 'cat " + sample + "'}"), "extrapolate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{model: dm-decay, fraction: 1e-2, lifetime: 1e13}",
                "{model: pbh-accretion, fraction: 1, mass: 1000}"
            })
    void strongInjectionLeavesABoundedIonization(String source) {
        for (double electrons : pipe.run("{outputs: [thermal-history], sources: [" + source + "]}")
                .array("thermal_history.x_e")) {
            assertTrue(electrons > 0 && electrons < 1.164, "x_e = " + electrons); // 1 + 2 f_He
        }
    }

    /** Holes of 1e12 g last under 1e11 s, and z = 5000 comes at 7e11 s. */
    @Test
    void blackHolesThatAreGoneGiveNoPower() {
        Result result = pipe.run("{outputs: [heating], sources: [{model: pbh-evaporation, fraction: 1, mass: 1e12}]}");
        assertEquals(0, result.at("heating.total", "heating.z", 5000), 0);
        assertTrue(result.at("heating.total", "heating.z", 1e6) > 0);
    }
}
