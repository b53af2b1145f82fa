package org.heatprint.inference;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.Constants;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grids against single runs, and chains against posteriors that are known in closed form. */
class ScanAndSampleIT extends WithPipe {
    private static final String SAMPLE =
            "{command: sample, scenario: {sources: [{model: template, mu: 2e-8, y: 3e-9}], analysis: {%s}}, %s}";

    @TempDir
    Path folder;

    @Test
    void aPointOfAScanIsARunAndAFailedOneSaysWhy() {
        Result scan = pipe.result("{command: scan, scenario: {sources: [dm-decay]}, out: '" + folder
                + "', over: ['dm-decay.lifetime=1 yr:100 yr:3:log', 'dm-decay.fraction=1e-6,2']}");
        assertEquals(6, scan.get("points").size());
        assertEquals(
                pipe.run("{sources: [{model: dm-decay, lifetime: 10 yr, fraction: 1e-6}]}")
                        .mu(),
                scan.number("points.2.amplitudes.mu"));
        assertEquals(10 * Constants.YEAR, scan.number("points.2.parameters", "dm-decay.lifetime"));
        assertFalse(scan.get("points.3").has("amplitudes"));
        assertContains(scan.get("points.3.error.message").asText(), "outside the allowed range");
        assertContains(
                Heatprint.read(folder.resolve("scan.csv")), "dm-decay.lifetime [s]", "outside the allowed range");
    }

    @Test
    void aDesignsErrorFallsWithTheRootOfItsDuration() {
        Result scan = pipe.result(
                "{command: scan, forecast: true, over: 'detector.duration=1 yr,4 yr', scenario: {sources: [template],"
                        + " detector: {nu_min: 30, nu_max: 1005, nu_step: 15, sensitivity: 5e4,"
                        + " duration: 1 yr}, analysis: {free: template.mu, foregrounds: [dust, cib]}}}");
        assertClose(
                scan.number("points.0.sigma", "template.mu") / 2, scan.number("points.1.sigma", "template.mu"), 1e-6);
    }

    /** With R − 1 < 0.001 a mean is good to 0.02σ and a σ to 2%; three times that is allowed. */
    @Test
    void chainsGiveTheFisherErrorsOfALinearModel() {
        Result chains = pipe.result(SAMPLE.formatted("free: [template.mu, template.y]", "seed: 3, r_minus_1: 0.001"));
        assertEquals(2e-8, chains.number("mean", "template.mu"), 0.06 * 1.37e-8);
        assertClose(1.37e-8, chains.number("sigma", "template.mu"), 0.06);
        assertClose(1.20e-9, chains.number("sigma", "template.y"), 0.06);
        assertTrue(chains.number("r_minus_1") < 0.001);
    }

    @Test
    void aPriorsEdgeCutsThePosterior() {
        Result chains = pipe.result(SAMPLE.formatted("free: {template.mu: {min: 2e-8}}", "seed: 4, r_minus_1: 0.001"));
        assertEquals(
                2e-8 + 8.29e-9 * Math.sqrt(2 / Math.PI),
                chains.number("mean", "template.mu"),
                0.06 * 8.29e-9); // half a Gaussian
    }

    @Test
    void aPriorFlatInTheLogarithmIsSampledAsThat() {
        // FIRAS sees nothing this small, so the posterior is the prior, whose median is the geometric mean of its ends.
        Result chains = pipe.result(SAMPLE.formatted(
                "experiments: firas, free: {template.mu: {min: 1e-11, max: 1e-7, scale: log}}", "r_minus_1: 0.001"));
        assertEquals(
                -9,
                Math.log10(chains.get("quantiles").get("template.mu").get("0.5").asDouble()),
                0.15);
    }

    @Test
    void theSeedAloneDecidesTheChains() {
        List<String> chains = new ArrayList<>();
        for (String options : List.of("seed: 7, threads: 1", "seed: 7, threads: 3", "seed: 8")) {
            Path out = folder.resolve("run" + chains.size());
            pipe.result(SAMPLE.formatted("free: template.mu", options + ", out: '" + out + "'"));
            chains.add(Heatprint.read(out.resolve("chain_2.txt")));
        }
        assertEquals(chains.get(0), chains.get(1));
        assertNotEquals(chains.get(0), chains.get(2));
    }

    @Test
    void chainsThatStopShortSaySo() {
        assertContains(
                pipe.result(SAMPLE.formatted("free: template.mu", "max_steps: 200"))
                        .warnings(),
                "have not converged");
    }

    @Test
    void progressComesBeforeTheReply() {
        pipe.send(Heatprint.yaml("{command: scan, progress: true, scenario: {sources:"
                        + " [template]}, over: 'template.mu=0:1e-7:50'}")
                .toString());
        JsonNode last = null;
        for (JsonNode line = pipe.receive(); line.has("progress"); line = pipe.receive()) {
            last = line.get("progress");
        }
        assertEquals("50 of 50", last.get("done") + " of " + last.get("total"));
    }

    /** Some 1000 independent samples give a σ to 2.3%; three times that is allowed. */
    @Test
    @Tag("slow")
    void chainsWithAnisotropiesConfirmAColumnOfThePapersTable() {
        String scenario = "examples/paper/running.yaml";
        Result fisher = pipe.result("{command: forecast, scenario: " + scenario + "}");
        Result chains = new Result(Heatprint.run(Heatprint.ROOT, "sample", scenario, "--r-minus-1=0.03", "--json")
                .json());
        assertEquals(7, chains.get("sigma").size());
        chains.get("sigma")
                .fieldNames()
                .forEachRemaining(key -> assertClose(fisher.number("sigma", key), chains.number("sigma", key), 0.07));
        assertTrue(chains.number("moves_per_step", "primordial.n_s") > chains.number("moves_per_step", "cosmology.h"));
    }
}
