package org.heatprint.multilevel;

import java.util.Arrays;
import org.heatprint.numerics.UniformCubic;

/** One function of time for 2s and one for 2p, which vanish outside the {@link TransferEra}. Immutable. */
final class LevelCurves {
    static final LevelCurves ZERO = new LevelCurves(new double[2][4]);

    private final UniformCubic[] curves;

    /** The values go by level and then by step of the era. */
    LevelCurves(double[][] values) {
        curves = Arrays.stream(values)
                .map(level -> new UniformCubic(0, TransferEra.LENGTH / (level.length - 1), level.clone()))
                .toArray(UniformCubic[]::new);
    }

    /** For the level {@code EffectiveRates.S} or {@code P}, at a time given by {@link TransferEra#elapsed}. */
    double at(int level, double elapsed) {
        return elapsed > 0 && elapsed < TransferEra.LENGTH ? curves[level].at(elapsed) : 0;
    }
}
