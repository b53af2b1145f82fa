package org.heatprint.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.IntStream;
import org.heatprint.multilevel.atomic.EffectiveRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The transfer in a gas that is held still, where it has closed solutions. */
class LymanTransferTest {
    private static final double TEMPERATURE = 3000;
    private static final double ALPHA = 118_352 / TEMPERATURE; // E_α/k_B T
    private static final double TRAPPING = 0.3; // s; a Sobolev depth of 5.6e8, as at z = 1100
    private static final double STEP = 0.005;

    /** The net rate out of 2p over Sobolev's for a unit excess, once the sources have been on for a while. */
    private static double flowAfter(double logA, Set<Effect> effects, double excessS, double excessP) {
        LymanTransfer transfer = new LymanTransfer(new FrequencyNodes(0.15, effects), STEP);
        for (int i = 0; i < logA / STEP; i++) {
            transfer.advance(TEMPERATURE, TRAPPING);
            transfer.emit(excessS, excessP);
        }
        return transfer.flow(EffectiveRates.P, excessS, excessP) * TRAPPING;
    }

    @Test
    void aLoneLineLosesOnlyThePhotonsThatRedshiftOutOfIt() {
        assertEquals(1, flowAfter(0.1, Set.of(), 0, 1), 1e-6);
    }

    @Test
    void lymanBetaFeedsBackOnceItsPhotonsHaveRedshiftedBy32Over27() {
        double delay = Math.log(32.0 / 27);
        double arriving = Math.exp(-ALPHA * 5 / 27);
        // The interpolation in time blurs so sharp a front, and rings for some steps after it.
        assertEquals(0, flowAfter(delay - 0.05, Set.of(Effect.LYMAN_FEEDBACK), 1, 0) / arriving, 1e-3);
        assertEquals(-1, flowAfter(delay + 0.15, Set.of(Effect.LYMAN_FEEDBACK), 1, 0) / arriving, 1e-3);
    }

    @Test
    void recoilSpeedsTheEscapeAsGrachevFound() {
        // The flux F = f + (K/y²)(f′ + αf) is constant on the red side, so that f(0)/F = ∫ exp(−s − α (3Ks)^⅓) ds.
        double k = TRAPPING * 3 * 6.265e8 * 6.265e8 / (4 * Math.PI * Math.PI * 2.466e15) * TEMPERATURE / 1.0894e13;
        double integral = IntStream.range(0, 200_000)
                .mapToDouble(i -> (i + 0.5) * 1e-4)
                .map(s -> 1e-4 * Math.exp(-s - ALPHA * Math.cbrt(3 * k * s)))
                .sum();
        double gain = flowAfter(0.3, Set.of(Effect.DIFFUSION), 0, 1) - 1;
        // That takes ν³ as constant. To first order, filling the blue wing with its extra modes adds 3 to α.
        assertEquals((1 / integral - 1) * (1 + 3 / ALPHA), gain, 0.01 * gain);
    }

    @ParameterizedTest
    @CsvSource({"1e-6", "1e-3", "0.1", "1", "30"})
    void theContinuumsEnhancementIsThatOfTheWingsOwnEquation(double depth) {
        // From the far blue wing to the far red, in thin slabs; the net emission is what is absorbed plus what is left.
        double occupation = 0;
        double absorbed = 0;
        int slabs = 400_000;
        for (int i = 0; i < slabs; i++) {
            double from = 1e-4 * Math.sinh(26 * (1 - 2.0 * i / slabs));
            double to = 1e-4 * Math.sinh(26 * (1 - 2.0 * (i + 1) / slabs));
            double line = 4 * (from - to) / ((from + to) * (from + to));
            double total = line + depth * (from - to);
            double change = (line / total - occupation) * -Math.expm1(-total);
            absorbed += depth * (from - to) * (line - change) / total;
            occupation += change;
        }
        assertEquals(1, ContinuumOpacity.enhancement(depth) / (absorbed + occupation), 1e-5);
    }
}
