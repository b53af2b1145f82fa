package org.heatprint.product;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatprint.api.Shape;
import org.heatprint.scenario.TextFile;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.Result;
import org.heatprint.testing.WithPipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectorsIT extends WithPipe {
    private static final String GRID = "nu_min: 30, nu_max: 1005, nu_step: 15";

    @Test
    void aGridATableAndBandsOfTheSameChannelsGiveTheSameNumbers(@TempDir Path folder) {
        Path table = Heatprint.write(
                folder.resolve("noise.csv"),
                "noise [kJy/sr];frequency [THz]\n"
                        + IntStream.rangeClosed(2, 67)
                                .mapToObj(i -> "0,005;"
                                        + String.valueOf((69 - i) * 15 / 1000.0).replace('.', ',') + "\n")
                                .collect(Collectors.joining()));
        Result pixie = pipe.run("{}");
        for (String detector : List.of(
                "{" + GRID + ", noise: 5}",
                "{file: '" + table + "'}",
                "{noise: 5, bands: [{nu_min: 315, nu_max: 1005, nu_step:"
                        + " 15}, {nu_min: 0.03 THz, nu_max: 300, nu_step: 15}]}")) {
            Result same = pipe.run("{detector: " + detector + "}");
            assertClose(pixie.spectrum(), same.spectrum(), 1e-10);
            assertClose(pixie.number("signal_to_noise"), same.number("signal_to_noise"), 1e-10);
        }
    }

    @Test
    void anEditedTableIsReadAgainAndItsHashIsKept(@TempDir Path folder) {
        String request = "{command: run, base_dir: '" + folder + "', scenario: {detector: {file: noise.txt}}}";
        Heatprint.write(folder.resolve("noise.txt"), "30 1\n90 1\n150 1\n400 1\n");
        Result before = new Result(pipe.ask(request));
        Heatprint.write(folder.resolve("noise.txt"), "30 4\n90 4\n150 4\n400 4\n");
        Result after = new Result(pipe.ask(request));
        assertClose(4, before.number("signal_to_noise") / after.number("signal_to_noise"), 1e-6);
        assertEquals(
                TextFile.sha256("30 4\n90 4\n150 4\n400 4\n".getBytes(StandardCharsets.UTF_8)),
                after.get("inputs.0.sha256").asText());
    }

    @Test
    void aChannelMeasuredTwiceCountsTwiceUnlessItsErrorsAreCorrelated(@TempDir Path folder) {
        String band = "{nu_min: 60, nu_max: 360, nu_step: 100}";
        double once = pipe.run("{detector: {noise: 2, bands: [" + band + "]}}").number("signal_to_noise");
        Path covariance = Heatprint.write(
                folder.resolve("c.txt"),
                IntStream.range(0, 8)
                        .mapToObj(i -> IntStream.range(0, 8)
                                .mapToObj(j -> i == j ? "4" : i % 4 == j % 4 ? "2" : "0")
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n")));
        String twice = "bands: [" + band + ", " + band + "]}}";
        assertClose(
                Math.sqrt(2) * once, pipe.run("{detector: {noise: 2, " + twice).number("signal_to_noise"), 1e-6);
        assertClose(
                Math.sqrt(2 / 1.5) * once,
                pipe.run("{detector: {covariance: '" + covariance + "', " + twice)
                        .number("signal_to_noise"),
                1e-6);
    }

    @Test
    void narrowerChannelsAreNoFreeGain() {
        String detector = "{detector: {nu_min: 30, nu_max: 1020, sensitivity: 3.6e5, duration: 1 yr, nu_step: ";
        // Three times the channels at three times the noise. The sums over channels differ at the band's ends.
        assertClose(
                Math.sqrt(3),
                pipe.run(detector + "15}}").number("signal_to_noise")
                        / pipe.run(detector + "5}}").number("signal_to_noise"),
                0.02);
    }

    @Test
    void aWideChannelIsTheMeanOfNarrowOnes() {
        double wide = pipe.run("{branching: soft-soft, detector: {nu_min: 350,"
                        + " nu_max: 350, nu_step: 1, width: 100, noise: 1}}")
                .spectrum()[0];
        double[] narrow = pipe.run(
                        "{branching: soft-soft, detector: {nu_min: 300.5, nu_max: 399.5, nu_step: 1, noise: 1}}")
                .spectrum();
        assertClose(Arrays.stream(narrow).average().orElseThrow(), wide, 1e-5); // the midpoint rule's error
    }

    @Test
    void channelsFromOneGigahertzToSixTerahertzWork() {
        Result result = pipe.run("{sources: [{model: burst, z: 2000}], detector: {noise: 1, bands: [{nu_min:"
                + " 1, nu_max: 10, nu_step: 1}, {nu_min: 20, nu_max: 6000, nu_step: 20}]}}");
        assertClose(2.5e-7, result.y(), 2e-3); // at z = 2000 the Compton parameter still to come is 1e-4
        double[] spectrum = result.spectrum();
        assertClose(2.5e-7 * Shape.Y.intensity(6e12, 2.7255) * 1e26, spectrum[spectrum.length - 1], 2e-3);
    }

    @Test
    void threeChannelsFixTheShapesAndTwoCannot() {
        assertEquals(
                0,
                pipe.run("{detector: {nu_min: 60, nu_max: 360, nu_step: 150, noise: 1}}")
                        .array("amplitudes.residual")
                        .length);
        assertContains(
                pipe.fail("{detector: {nu_min: 60, nu_max: 360, nu_step: 300, noise: 1}}"),
                "2 distinct channel",
                "soft-soft");
    }
}
