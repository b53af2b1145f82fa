package org.heatprint.particles;

import static org.heatprint.particles.Energies.GEV;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.ParticleSpectrum.Bins;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.report.Format;

/**
 * One file of PPPC4DMID (arXiv:1012.4515) or CosmiXs (arXiv:2312.01153). Its columns are the energy of each primary in
 * GeV, log₁₀ x with x = kinetic energy over that, and dN/dlog₁₀x of one pair for each channel. Early files of CosmiXs
 * head the same numbers dNdx.
 */
final class SpectraFile {
    /** Some cells of x, with the number of particles in each and the sum of their x. */
    record Cells(double[] edges, Bins bins) {
        double sumOfX() {
            return Arrays.stream(bins.energy()).sum();
        }
    }

    /** The files' names for our channels, in lower case and letters alone. CosmiXs has no q, and its u stands in. */
    private static final Map<String, List<String>> OTHER_NAMES =
            Map.of("q", List.of("u"), "photon", List.of("gamma", "a"));

    private static final String AS_PUBLISHED =
            "Give a file of PPPC4DMID or CosmiXs as it is published, with its header.";

    /** Far beyond the published files, whose log₁₀ x starts at −9. Within these, no sum over the cells overflows. */
    private static final double LOWEST_LOG_X = -30;

    private static final double MOST_PARTICLES = 1e30;

    private final Table table;
    private final Series logX;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final NavigableMap<Double, List<Integer>> rowsByEnergy = new TreeMap<>();

    SpectraFile(Table table) {
        this.table = table;
        if (table.columns() < 3 || !name(1).matches("(log|lg)x")) {
            throw new InputException(
                    table.location(0),
                    "This is no file of spectra: its header does not name the mass, Log10[x] and then the channels.",
                    AS_PUBLISHED);
        }
        IntStream.range(2, table.columns()).forEach(i -> columns.putIfAbsent(name(i), i));
        logX = table.column(1);
        Series masses = table.column(0);
        for (int row = 0; row < table.rows(); row++) {
            if (!(masses.get(row) > 0 && logX.get(row) <= 0 && logX.get(row) >= LOWEST_LOG_X)) {
                throw new InputException(
                        table.location(row), "The mass must be positive, and log10 x between -30 and 0.", AS_PUBLISHED);
            }
            rowsByEnergy
                    .computeIfAbsent(masses.get(row) * GEV, none -> new ArrayList<>())
                    .add(row);
        }
    }

    /** \[Mu]L of PPPC4DMID and dNdLog10x [muL] of CosmiXs both become mul. */
    private String name(int column) {
        return table.writtenHeading(column)
                .replace("μ", "mu")
                .replace("τ", "tau")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]", "")
                .replaceFirst("^dnd(log)?x", "");
    }

    boolean has(String channel) {
        return names(channel).stream().anyMatch(columns::containsKey);
    }

    private static List<String> names(String channel) {
        List<String> names = new ArrayList<>(List.of(channel.toLowerCase(Locale.ROOT)));
        names.addAll(OTHER_NAMES.getOrDefault(channel, List.of()));
        return names;
    }

    private Series column(String channel) {
        return table.column(names(channel).stream()
                .filter(columns::containsKey)
                .map(columns::get)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table.location(0), "The file has no column for the channel " + channel + ".", AS_PUBLISHED)));
    }

    /** The energies of a primary that the file lists, rising, in J. */
    List<Double> energies() {
        return List.copyOf(rowsByEnergy.keySet());
    }

    /** Whether a listed energy has particles. The files fill a closed channel with zeros. */
    boolean isFilled(String channel, double energy) {
        Series values = column(channel);
        return rowsByEnergy.getOrDefault(energy, List.of()).stream().anyMatch(row -> values.get(row) != 0);
    }

    /**
     * The spectrum at a listed energy. Each row stands for the cell that reaches halfway to its neighbours, and not
     * past x = 1. That is the trapezoid rule for the nodes of PPPC4DMID, and the sum over the bins of CosmiXs.
     */
    Cells cells(String channel, double energy) {
        Series values = column(channel);
        List<Integer> rows = rows(energy);
        int size = rows.size();
        double[] at = rows.stream().mapToDouble(logX::get).toArray();
        double[] edges = new double[size + 1];
        Arrays.setAll(
                edges,
                i -> i == 0
                        ? at[0] - (at[1] - at[0]) / 2
                        : i == size ? Math.min(0, at[i - 1] + (at[i - 1] - at[i - 2]) / 2) : (at[i - 1] + at[i]) / 2);
        Bins bins = new Bins(new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            double value = values.get(rows.get(i));
            if (value < 0 || value > MOST_PARTICLES) {
                throw new InputException(
                        table.location(rows.get(i)),
                        "The channel " + channel + " has " + (value < 0 ? "a negative" : "too large a")
                                + " number of particles, " + Format.exact(value) + ".",
                        AS_PUBLISHED);
            }
            bins.number()[i] = value * (edges[i + 1] - edges[i]);
            bins.energy()[i] = bins.number()[i] * Math.pow(10, at[i]);
        }
        return new Cells(Arrays.stream(edges).map(edge -> Math.pow(10, edge)).toArray(), bins);
    }

    /** With x rising. A file that was cut short would lose its most energetic particles, so it is refused. */
    private List<Integer> rows(double energy) {
        List<Integer> rows = new ArrayList<>(rowsByEnergy.getOrDefault(energy, List.of()));
        rows.sort((one, other) -> Double.compare(logX.get(one), logX.get(other)));
        for (int i = 1; i < rows.size(); i++) {
            if (logX.get(rows.get(i)) == logX.get(rows.get(i - 1))) {
                throw new InputException(
                        table.location(rows.get(i)), "This mass and this x are in the file twice.", AS_PUBLISHED);
            }
        }
        int last = rows.get(rows.size() - 1);
        if (rows.size() < 2 || -logX.get(last) > 0.75 * (logX.get(last) - logX.get(rows.get(rows.size() - 2)))) {
            throw new InputException(
                    table.location(last),
                    "The rows of this mass end at log10 x = " + Format.exact(logX.get(last)) + ", short of 0.",
                    "The file may have been cut off. Download it again.");
        }
        return rows;
    }
}
