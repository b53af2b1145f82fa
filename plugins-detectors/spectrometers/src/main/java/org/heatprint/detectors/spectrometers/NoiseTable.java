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
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.jspecify.annotations.Nullable;

/** Finds the frequency, the noise and the width among a table's columns: by their headings, or else by their order. */
final class NoiseTable {
    private static final Pattern FREQUENCY = Pattern.compile("(?i)^(nu|ν|f$|freq|wavenumber|cent(er|re)).*");
    private static final Pattern NOISE = Pattern.compile("(?i).*(noise|sigma|σ|err|uncert|sensitiv).*");
    private static final Pattern WIDTH = Pattern.compile("(?i).*(width|d(elta)?[ _]?nu|Δν).*");

    static final Parameter<Integer> FREQUENCY_COLUMN = Parameter.integer("frequency_column")
            .summary("The file's column of frequencies, counted from 1")
            .range(1, 1000)
            .optional();
    static final Parameter<Integer> NOISE_COLUMN = Parameter.integer("noise_column")
            .summary("Its column of noise")
            .range(1, 1000)
            .optional();
    static final Parameter<String> FREQUENCY_UNIT = Parameter.text("frequency_unit")
            .summary("Their unit if no header gives it, such as cm^-1")
            .optional();
    static final Parameter<String> NOISE_UNIT = Parameter.text("noise_unit")
            .summary("Its unit if no header gives it, such as kJy/sr, or uK sqrt(s) with a duration")
            .optional();
    static final List<Parameter<?>> KEYS = List.of(FREQUENCY_COLUMN, NOISE_COLUMN, FREQUENCY_UNIT, NOISE_UNIT);

    /** What noise may be: an intensity or a CMB temperature, each in all or in one second. */
    private static final List<Unit> NOISE_UNITS =
            Stream.of("Jy/sr", "Jy s^0.5/sr", "K", "K s^0.5").map(Unit::of).toList();
    /** The temperature to which noise in kelvin refers, by convention. */
    private static final double CMB_TEMPERATURE = 2.7255;

    private boolean perSecond;
    private final Series frequency;
    private final @Nullable Series noise;
    private final @Nullable Series width;

    NoiseTable(Table table, Parameters p, Optional<Double> duration, Consumer<String> warn) {
        List<Integer> unused =
                new ArrayList<>(IntStream.range(0, table.columns()).boxed().toList());
        int namedNoise = p.has(NOISE_COLUMN) ? named(table, p.get(NOISE_COLUMN), unused) : -1;
        int frequencyColumn = p.has(FREQUENCY_COLUMN)
                ? named(table, p.get(FREQUENCY_COLUMN), unused)
                : take(
                        unused,
                        column -> FREQUENCY.matcher(table.heading(column)).matches());
        // Without a heading for the frequency, what looks like a header may be a title of two words.
        boolean headed = frequencyColumn >= 0;
        frequencyColumn = headed ? frequencyColumn : take(unused, column -> true);
        int noiseColumn = namedNoise >= 0
                ? namedNoise
                : take(
                        unused,
                        column -> headed && NOISE.matcher(table.heading(column)).matches());
        int widthColumn = take(
                unused, column -> headed && WIDTH.matcher(table.heading(column)).matches());
        if (frequencyColumn < 0 || (noiseColumn < 0 && unused.size() > 2)) {
            throw new InputException(
                    table.location(0),
                    "It is not clear which of the " + table.columns() + " columns are the frequency and the noise.",
                    "Name them in a header, or with the keys frequency_column and noise_column.");
        }
        noiseColumn = noiseColumn >= 0 ? noiseColumn : take(unused, column -> true);
        if (!unused.isEmpty() && namedNoise < 0) {
            warn.accept("Column " + (frequencyColumn + 1) + " of the table is read as the frequency, and column "
                    + (noiseColumn + 1) + " as the noise. Not used: column "
                    + unused.stream()
                            .map(column -> Integer.toString(column + 1))
                            .collect(Collectors.joining(", ")) + ".");
        }
        frequency = inSi(table, frequencyColumn, unit(p, FREQUENCY_UNIT).orElse(Unit.GHZ), Unit.GHZ);
        noise = noiseColumn < 0
                ? null
                : noise(table, noiseColumn, unit(p, NOISE_UNIT).orElse(Unit.JY_PER_SR), duration, warn);
        width = widthColumn < 0 ? null : table.column(widthColumn, Unit.GHZ);
    }

    private Series noise(Table table, int column, Unit assumed, Optional<Double> duration, Consumer<String> warn) {
        Unit written = table.unit(column).orElse(assumed);
        int sort = IntStream.range(0, NOISE_UNITS.size())
                .filter(i -> written.factorTo(NOISE_UNITS.get(i)).isPresent())
                .findFirst()
                .orElse(0);
        perSecond = sort % 2 == 1;
        Series values = inSi(table, column, assumed, NOISE_UNITS.get(sort));
        double rootTime = !perSecond
                ? 1
                : Math.sqrt(duration.orElseThrow(() -> new InputException(
                        table.location(0),
                        "The noise is in " + written + ", which is for one second.",
                        "Add the observing time, as in duration: 1 yr")));
        if (sort < 2) {
            return values.map(value -> value / rootTime);
        }
        warn.accept(
                "Noise in kelvin is read as a thermodynamic temperature of the CMB, and not as a Rayleigh-Jeans one.");
        return Series.generate(
                values.size(),
                i -> values.get(i)
                        / (rootTime * CMB_TEMPERATURE)
                        * Shape.TEMPERATURE_SHIFT.intensity(frequency.get(i), CMB_TEMPERATURE));
    }

    /** A column of the same quantity as {@code sort}, in the header's unit or else the assumed one. */
    private static Series inSi(Table table, int column, Unit assumed, Unit sort) {
        Series values = table.column(column, sort);
        double factor = table.unit(column).isPresent()
                ? 1
                : assumed.factorTo(sort)
                        .orElseThrow(() -> new InputException(
                                "The table's unit " + assumed + " cannot be turned into " + sort + ".",
                                "Check frequency_unit and noise_unit."));
        return values.map(value -> value * factor);
    }

    private static Optional<Unit> unit(Parameters p, Parameter<String> key) {
        try {
            return p.has(key) ? Optional.of(Unit.of(p.get(key))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    key, key.name() + ": " + e.getMessage() + ".", "docs/scenarios.md lists the units.");
        }
    }

    private static int named(Table table, int number, List<Integer> unused) {
        if (!unused.remove(Integer.valueOf(number - 1))) {
            throw new InputException(
                    "Column " + number + " is named twice, or is not among the table's " + table.columns() + ".",
                    "Check frequency_column and noise_column.");
        }
        return number - 1;
    }

    boolean isPerSecond() {
        return perSecond;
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
