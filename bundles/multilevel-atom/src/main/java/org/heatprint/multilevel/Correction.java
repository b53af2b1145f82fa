package org.heatprint.multilevel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.Series;
import org.heatprint.multilevel.atomic.EffectiveRates;

/**
 * What the fast mode takes from the full solver, for 2s and 2p at each of its steps.
 *
 * @param boosts Δ: the net rate to the ground over Sobolev's, less 1
 * @param remainders the part of Δ that the fast mode's coarse transfer misses
 */
record Correction(Series temperatures, List<Series> boosts, List<Series> remainders) {
    /** The name of its table, with the version of the format. */
    static final String NAME = "transfer-correction-v1";

    static final List<String> HEADINGS = List.of("T_K", "boost_2s", "boost_2p", "remainder_2s", "remainder_2p");

    /** The levels' excesses are at first tiny differences of large rates, so the table needs a very exact history. */
    private static final double TOLERANCE = 1e-10;

    /** From the full solver's history of a cosmology without injection. */
    static Correction compute(Background background) {
        MultilevelSolver full = MultilevelSolver.full(Effect.all(), Resolution.FINE.withTolerance(TOLERANCE));
        Solution solution = new Solution(full, background, DepositedPower.NONE).converge();
        TransferEra era = Resolution.COARSE.era();
        Solution.Flows fine = solution.transfer(full.nodes(), Resolution.FINE.era());
        Solution.Flows coarse = solution.transfer(new FrequencyNodes(Resolution.COARSE.spacing(), Effect.all()), era);
        int stride = Resolution.FINE.era().steps() / era.steps();
        int rows = era.steps() + 1;
        List<Series> boosts = new ArrayList<>();
        List<Series> remainders = new ArrayList<>();
        for (int level : List.of(EffectiveRates.S, EffectiveRates.P)) {
            Series exact = Series.generate(rows, i -> era.window(i) * fine.boost(level, i * stride));
            boosts.add(exact);
            remainders.add(Series.generate(rows, i -> exact.get(i) - era.window(i) * coarse.boost(level, i)));
        }
        return new Correction(Series.generate(rows, era::temperature), boosts, remainders);
    }

    /** The table that comes with the bundle, made for the default cosmology. */
    static Correction stored() {
        try (InputStream stream = Objects.requireNonNull(Correction.class.getResourceAsStream(NAME + ".csv"), NAME)) {
            List<String[]> rows = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
            IntFunction<Series> column =
                    index -> Series.generate(rows.size(), row -> Double.parseDouble(rows.get(row)[index]));
            return new Correction(
                    column.apply(0),
                    List.of(column.apply(1), column.apply(2)),
                    List.of(column.apply(3), column.apply(4)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the order of {@link #HEADINGS}. */
    List<Series> columns() {
        return Stream.of(List.of(temperatures), boosts, remainders)
                .flatMap(List::stream)
                .toList();
    }
}
