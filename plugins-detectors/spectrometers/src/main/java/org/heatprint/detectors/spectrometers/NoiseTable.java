package org.heatprint.detectors.spectrometers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.jspecify.annotations.Nullable;

/** Finds the frequency, the noise and the width among a table's columns: by their headings, or else by their order. */
final class NoiseTable {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)^(nu|ν|f$|freq|wavenumber|cent(er|re)).*");
    private static final Pattern NOISE = Pattern.compile("(?i).*(noise|sigma|σ|err|uncert|sensitiv).*");
    private static final Pattern WIDTH = Pattern.compile("(?i).*(width|d(elta)?[ _]?nu|Δν).*");

    private final Series frequency;
    private final @Nullable Series noise;
    private final @Nullable Series width;

    NoiseTable(Table table, Consumer<String> warn) {
        List<Integer> unused =
                new ArrayList<>(IntStream.range(0, table.columns()).boxed().toList());
        int frequencyColumn =
                take(unused, column -> FREQUENCY.matcher(table.heading(column)).matches());
        // Without a heading for the frequency, what looks like a header may be a title of two words.
        boolean headed = frequencyColumn >= 0;
        frequencyColumn = headed ? frequencyColumn : take(unused, column -> true);
        int noiseColumn = take(
                unused, column -> headed && NOISE.matcher(table.heading(column)).matches());
        int widthColumn = take(
                unused, column -> headed && WIDTH.matcher(table.heading(column)).matches());
        if (noiseColumn < 0 && unused.size() > 2) {
            throw new InputException(
                    table.location(0),
                    "It is not clear which of the " + table.columns() + " columns are the frequency and the noise.",
                    "Keep only those two, or add a header that names them frequency and noise.");
        }
        noiseColumn = noiseColumn >= 0 ? noiseColumn : take(unused, column -> true);
        if (!unused.isEmpty()) {
            warn.accept("Column " + (frequencyColumn + 1) + " of the table is read as the frequency, and column "
                    + (noiseColumn + 1) + " as the noise. Not used: column "
                    + unused.stream()
                            .map(column -> Integer.toString(column + 1))
                            .collect(Collectors.joining(", ")) + ".");
        }
        frequency = table.column(frequencyColumn, Unit.GHZ);
        noise = noiseColumn < 0 ? null : table.column(noiseColumn, Unit.JY_PER_SR);
        width = widthColumn < 0 ? null : table.column(widthColumn, Unit.GHZ);
    }

    double frequency(int row) {
        return frequency.get(row);
    }

    boolean hasNoise() {
        return noise != null;
    }

    double noise(int row) {
        return Objects.requireNonNull(noise).get(row);
    }

    Optional<Double> width(int row) {
        return Optional.ofNullable(width).map(column -> column.get(row));
    }

    private static int take(List<Integer> unused, Predicate<Integer> fits) {
        Optional<Integer> found = unused.stream().filter(fits).findFirst();
        found.ifPresent(unused::remove);
        return found.orElse(-1);
    }
}
