package org.heatprint.multilevel;

import java.util.List;
import java.util.Set;
import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.Series;
import org.heatprint.api.ThermalHistory;

/** The multilevel atom at one resolution, with the rates at its frequencies. Immutable. */
record MultilevelSolver(
        Set<Effect> effects, Resolution resolution, FrequencyNodes nodes, LevelCurves boosts, LevelCurves remainders) {

    /** Starts from Sobolev's approximation, and reads no table of corrections. */
    static MultilevelSolver full(Set<Effect> effects, Resolution resolution) {
        FrequencyNodes nodes = new FrequencyNodes(resolution.spacing(), effects);
        return new MultilevelSolver(Set.copyOf(effects), resolution, nodes, LevelCurves.ZERO, LevelCurves.ZERO);
    }

    /** Starts from the full solver's Δ, and lets a coarse transfer find how this history's differs. */
    static MultilevelSolver fast(Correction table) {
        FrequencyNodes nodes = new FrequencyNodes(Resolution.COARSE.spacing(), Effect.all());
        return new MultilevelSolver(
                Set.copyOf(Effect.all()), Resolution.COARSE, nodes, curves(table.boosts()), curves(table.remainders()));
    }

    ThermalHistory solve(Background background, DepositedPower power) {
        return new Solution(this, background, power).converge().untilToday();
    }

    private static LevelCurves curves(List<Series> levels) {
        return new LevelCurves(levels.stream().map(Series::toArray).toArray(double[][]::new));
    }
}
