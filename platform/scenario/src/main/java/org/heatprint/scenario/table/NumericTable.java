package org.heatprint.scenario.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Series;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.heatprint.scenario.TextFile;

/** A table that has been read. */
final class NumericTable implements Table {
    private final Path path;
    private final String sha256;
    private final List<Header> headers;
    private final List<Series> columns;
    private final int[] lines;

    NumericTable(TextFile file, List<Header> headers, double[][] columns, int[] lines) {
        this.path = file.path();
        this.sha256 = file.sha256();
        this.headers = headers;
        this.columns = Stream.of(columns).map(Series::of).toList();
        this.lines = lines;
    }

    @Override
    public int rows() {
        return lines.length;
    }

    @Override
    public int columns() {
        return columns.size();
    }

    @Override
    public Series column(int index) {
        if (index >= columns()) {
            throw new InputException(
                    location(0),
                    "The table has " + columns() + " column(s), and column " + (index + 1) + " is needed.",
                    "Check the separator.");
        }
        return columns.get(index);
    }

    @Override
    public Series column(int index, Unit assumed) {
        Series written = column(index);
        double factor = headers.get(index).factorTo(assumed, new Location(path.toString(), Math.max(1, lines[0] - 1)));
        return written.map(value -> assumed.toSi(value * factor));
    }

    @Override
    public Optional<Unit> unit(int index) {
        return headers.get(index).written(Unit.ONE).flatMap(Header::parse);
    }

    @Override
    public String heading(int index) {
        return headers.get(index).name();
    }

    @Override
    public Location location(int row) {
        return new Location(path.toString(), lines[row]);
    }

    @Override
    public String path() {
        return path.toAbsolutePath().normalize().toString();
    }

    @Override
    public String sha256() {
        return sha256;
    }
}
