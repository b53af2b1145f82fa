package org.heatprint.product;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareIT extends WithPipe {
    private Result compare(String fields) {
        JsonNode reply = pipe.ask("{command: compare, " + fields + "}");
        assertFalse(reply.has("error"), reply.toString());
        return new Result(reply);
    }

    @Test
    void twoSigmaOfMuIsADeltaChiSquaredOfFour() {
        // PIXIE's σ(μ) with the temperature shift marginalised is 8.29e-9, from an independent Fisher calculation.
        Result result = compare(
                "scenario: {sources: [acoustic-dissipation, template]}, vary: 'template.mu=0,1.658e-8,-8.29e-9'");
        assertArrayEquals(new double[] {0, 4, 1}, result.array("delta_chi2.0"), 4 * 2e-3);
        assertArrayEquals(new double[] {4, 0, 9}, result.array("delta_chi2.1"), 9 * 2e-3);
        assertEquals("template.mu=1.658e-8", result.get("runs.1.name").asText());
    }

    @Test
    void eachRunIsWhatRunGivesAndDifferentDetectorsHaveNoDeltaChiSquared() {
        Result result = compare("scenarios: [{}, {sources: [burst]}], vary: {detector: [pixie, firas]}");
        assertEquals(
                pipe.run("{sources: [burst], detector: firas}").json(),
                ((ObjectNode) result.get("runs.3")).without("name"));
        assertTrue(result.get("delta_chi2.0.1").isNull() && result.number("delta_chi2.1.3") > 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dm-decay.model=dm-decay,dm-annihilation|2",
                "dm-decay={model: burst, z: 1e4},dm-decay|2",
                "dm-decay.lifetime=1 yr:1 kyr:4:log|4",
                "deposition=heat,{model: ck2004, f_eff: 0.5}|2",
                "branching=exact,soft-soft,sharp-sharp|3",
                "cosmology.omega_cdm=0.1:0.14:3|3",
                "detector.nu_max=300,600|2"
            })
    void anyKeyCanBeVaried(String vary, int runs) {
        Result result = compare("scenario: {sources: [dm-decay]}, vary: ['" + vary + "']");
        assertEquals(
                runs,
                IntStream.range(0, result.get("runs").size())
                        .mapToDouble(i -> result.number("runs." + i + ".amplitudes.mu"))
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[]|takes 2 to 200",
                "[burst.z=1e4:1e5]|not a range",
                "[burst.z=0:1e5:3:log]|logarithm",
                "[burst.z=1:9:500]|takes 2 to 200",
                "['burst.z=1e4,-1']|outside",
                "['burst.z=1e4,']|nothing"
            })
    void aBadVariationIsRefused(String vary, String message) {
        assertContains(
                pipe.ask("{command: compare, scenario: {sources: [burst]}, vary: " + vary + "}")
                        .at("/error/message")
                        .asText(),
                message);
    }

    @Test
    void itsPlotsOverlayTheRuns(@TempDir Path folder) {
        Heatprint.write(folder.resolve("early.yaml"), "sources: [{model: dm-decay, lifetime: 1e8}]");
        Heatprint.write(folder.resolve("late.yaml"), "sources: [{model: dm-decay, lifetime: 1e13}]");
        assertContains(
                Heatprint.run(folder, "compare", "early.yaml", "late.yaml", "--out", "out")
                        .text(),
                "early",
                "late",
                "Δχ²");
        for (String plot : List.of("heating", "ionization", "spectrum", "differences")) {
            assertContains(Heatprint.read(folder.resolve("out/" + plot + ".svg")), "early", "late");
        }
        assertContains(Heatprint.read(folder.resolve("out/differences.svg")), "pixie noise");
        assertEquals(
                Heatprint.json(folder.resolve("out/result.json")),
                Heatprint.run(folder, "compare", "early.yaml", "late.yaml", "--json", "--threads", "1")
                        .json());
    }
}
