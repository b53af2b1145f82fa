package org.heatprint.recombination.table;

import static org.heatprint.recombination.table.TabulatedRecombination.AXIS;
import static org.heatprint.recombination.table.TabulatedRecombination.ELECTRON_COLUMN;
import static org.heatprint.recombination.table.TabulatedRecombination.FILE;
import static org.heatprint.recombination.table.TabulatedRecombination.TEMPERATURE_COLUMN;
import static org.heatprint.recombination.table.TabulatedRecombination.TEMPERATURE_UNIT;
import static org.heatprint.recombination.table.TabulatedRecombination.Z_COLUMN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.Background;
import org.heatprint.api.Constants;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Interpolant;
import org.heatprint.numerics.TableAxis;

/**
 * Finds z, x_e and T_m among a table's columns, and checks that they can be what they are taken for. Without a header
 * the layouts are HyRec's and CosmoRec's (z, x_e, T_m), DarkHistory's export (and then dT_m/dz), and that of Recfast++
 * (z, x_e, x_H, x_He, T_m).
 */
final class HistoryFile {
    // Headings, in lower case, without CLASS's column number, a definition after '=', blanks and marks.
    private static final String ONE_PLUS_Z = "1\\+z|z\\+1|rs|(oneplus|1p)z|zp1";
    private static final String REDSHIFT = "z|redshiftz?|" + ONE_PLUS_Z;
    private static final String ELECTRONS = "xe|ne/nh|(free)?electron(fraction|s)|ioni[sz](ation|ed)fraction";
    private static final String TEMPERATURE =
            "(t(m|mat|matter|b|e|k|gas|igm)?|(gas|matter|baryon)?temp(erature)?)(/?(k|ev))?";

    private final Table table;
    private final Parameters p;
    private final Background background;
    private final List<String> headings;
    private final boolean headed;
    private final Series onePlusZ;
    private final TableAxis axis;

    HistoryFile(Parameters p, Inputs inputs) {
        this.p = p;
        table = p.get(FILE);
        background = inputs.background();
        headings = IntStream.range(0, table.columns())
                .mapToObj(column -> table.heading(column)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^\\d+:|=.*|[\\s_(){}$\\\\]|\\bin\\b", ""))
                .toList();
        headed = headings.stream().anyMatch(heading -> !heading.isEmpty());
        int column = find(Z_COLUMN, REDSHIFT, 0);
        boolean shifted = p.get(AXIS).equals("auto")
                ? headings.get(column).matches(ONE_PLUS_Z)
                : p.get(AXIS).equals("1+z");
        Series written = table.column(column);
        onePlusZ = written.map(value -> shifted ? value : 1 + value);
        require(
                written,
                row -> onePlusZ.get(row) >= 1 - 1e-9,
                shifted ? "1+z" : "z",
                "Give the redshift itself, and not its logarithm.");
        axis = new TableAxis(table, onePlusZ.map(Math::log), "z", inputs::warn);
    }

    /** x_e against ln(1+z). */
    Interpolant electrons() {
        Series values = !p.has(ELECTRON_COLUMN)
                        && named(ELECTRONS).isEmpty()
                        && named("xhii|xp").isPresent()
                ? sumOfIons()
                : table.column(find(ELECTRON_COLUMN, ELECTRONS, 1));
        double most = 1 + 2 * background.heliumToHydrogen();
        require(
                values,
                row -> values.get(row) > 0 && values.get(row) < 1.1 * most,
                "x_e",
                "x_e = n_e/n_H lies above 0 and up to " + Format.rounded(most)
                        + " here. If another column holds it, set " + ELECTRON_COLUMN.name() + ".");
        return axis.curve(values);
    }

    /** T_m in K against ln(1+z), if the table has more than z and x_e. */
    Optional<Interpolant> temperature() {
        if (table.columns() == 2 && !p.has(TEMPERATURE_COLUMN)) {
            return Optional.empty();
        }
        int column = find(TEMPERATURE_COLUMN, TEMPERATURE, table.columns() == 5 ? 4 : 2);
        Series written = table.column(column);
        boolean inEnergy = table.unit(column)
                .map(unit -> unit.factorTo(Unit.EV).isPresent())
                .orElse(headings.get(column).endsWith("ev")
                        || p.get(TEMPERATURE_UNIT).equals("eV"));
        Series kelvin = inEnergy
                ? table.column(column, Unit.EV).map(energy -> energy / Constants.BOLTZMANN)
                : table.column(column, Unit.KELVIN);
        require(
                written,
                row -> kelvin.get(row) > 0,
                "T_m",
                "A temperature is positive. If another column holds it, set " + TEMPERATURE_COLUMN.name() + ".");
        // Nothing known cools the gas far below its adiabatic path, nor heats it far above T_γ while the two are
        // coupled.
        require(
                written,
                row -> {
                    double share = kelvin.get(row) / background.photonTemperature(onePlusZ.get(row) - 1);
                    return share > 1e-2 * Math.min(1, onePlusZ.get(row) / 150)
                            && (share < 100 || onePlusZ.get(row) < 1500);
                },
                "T_m",
                "It is far from T_γ there. If it is in " + (inEnergy ? "K" : "eV") + ", say so with "
                        + TEMPERATURE_UNIT.name() + "; if another column holds T_m, set " + TEMPERATURE_COLUMN.name()
                        + ".");
        return Optional.of(axis.curve(kelvin));
    }

    /** DarkHistory's own results list the ions, each per hydrogen nucleus. */
    private Series sumOfIons() {
        List<Series> ions = Stream.of("xhii|xp", "xheii", "xheiii", "xheiii")
                .flatMap(ion -> named(ion).stream())
                .map(table::column)
                .toList();
        return Series.generate(
                table.rows(),
                row -> ions.stream().mapToDouble(ion -> ion.get(row)).sum());
    }

    /** The column that the user chose, or that has a fitting heading, or else the one of the usual layout. */
    private int find(Parameter<Integer> choice, String pattern, int usual) {
        if (p.has(choice)) {
            if (p.get(choice) > table.columns()) {
                throw new InputException(
                        choice,
                        choice.name() + " = " + p.get(choice) + ", but the table has " + table.columns() + " columns.",
                        "Count them from 1.");
            }
            return p.get(choice) - 1;
        }
        if (!headed && table.columns() <= 5) {
            return usual;
        }
        String quantity = choice.name().replace("_column", "");
        return named(pattern)
                .orElseThrow(() -> new InputException(
                        table.location(0),
                        headed
                                ? "No column is headed " + quantity + ". The headings are: "
                                        + IntStream.range(0, table.columns())
                                                .mapToObj(table::heading)
                                                .collect(Collectors.joining(", "))
                                        + "."
                                : "The table has " + table.columns() + " columns and no header.",
                        "Say which column holds " + quantity + " with " + choice.name() + ", counting from 1."));
    }

    private Optional<Integer> named(String pattern) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).matches(pattern))
                .boxed()
                .findFirst();
    }

    private void require(Series values, IntPredicate isPossible, String name, String fix) {
        for (int row = 0; row < values.size(); row++) {
            if (!isPossible.test(row)) {
                throw new InputException(
                        table.location(row), name + " = " + Format.exact(values.get(row)) + " is impossible.", fix);
            }
        }
    }
}
