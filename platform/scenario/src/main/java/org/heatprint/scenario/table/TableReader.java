package org.heatprint.scenario.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Table;
import org.heatprint.scenario.TextFile;

/**
 * Reads a file of numbers as people save them: any usual separator or encoding, decimal commas, comments, titles, a
 * header with units, a count line and Fortran exponents. What could mean two things is refused.
 */
public final class TableReader {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_CELLS = 2_000_000;
    private static final Pattern COMMENT = Pattern.compile("^\"?(#+|%+|!+|//)");
    private static final Pattern SEPARATORS = Pattern.compile("\\s*+[,;|]\\s*+|\\s++");
    private static final Pattern ONLY_MARKS = Pattern.compile("[-=\\s,;|:\"\\x1a]*+|```\\w*+");
    /** A cell that was meant as a number, and is not a word of a title. */
    private static final Pattern BROKEN_NUMBER =
            Pattern.compile("(?i)([-+−.<>~]?\\d.*|[-+]?(nan|inf|infinity|n/?a|null|#.*|\\*+)|[-?]?)");

    private record Line(String text, int number) {}

    private final TextFile file;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> comments = new ArrayList<>();

    private TableReader(TextFile file) {
        this.file = file;
    }

    /** {@code named} is where the user asked for the file. */
    public static Table read(Path path, Location named) {
        return read(TextFile.read(path, MAX_BYTES, named));
    }

    public static Table read(TextFile file) {
        return new TableReader(file).read();
    }

    private Table read() {
        sortLines();
        int first = numberedFrom(0)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        new Location(file.path().toString(), lines.isEmpty() ? 1 : lines.get(lines.size() - 1).number),
                        "The file has no row of numbers.",
                        "Give columns of plain numbers, parted by commas, semicolons or blanks."));
        // The first row may be a count, which says nothing of the separator, and may stand above the header.
        int next = numberedFrom(first + 1).findFirst().orElse(first);
        Separator separator = Separator.of(lines.get(next).text);
        List<String> typical = numberedFrom(next)
                .limit(20)
                .mapToObj(i -> separator.split(lines.get(i).text))
                .min(Comparator.comparingInt(TableReader::leadingEmpty))
                .orElseThrow();
        int indent = leadingEmpty(typical);
        int columns = typical.size() - indent;
        if (next > first && isCount(first, next, separator, columns)) {
            lines.remove(first);
            first = next - 1;
        }
        List<List<String>> above = new ArrayList<>();
        for (Line line : lines.subList(0, first)) {
            List<String> cells = cells(line, separator, indent);
            long numbers = cells.stream().filter(Cells::isNumber).count();
            boolean nearlyRow = line == lines.get(first - 1) && numbers >= columns - 1 && cells.size() <= columns + 1;
            if (numbers > 0
                    && (nearlyRow
                            || (cells.size() == columns
                                    && cells.stream()
                                            .allMatch(cell ->
                                                    BROKEN_NUMBER.matcher(cell).matches())))) {
                first = above.size(); // a first row with a mistake in it, which the reading below reports
                break;
            }
            above.add(Header.split(line.text, separator, indent, columns));
        }
        List<Line> rows = lines.subList(first, lines.size());
        int top = rows.get(0).number;
        List<List<String>> commented = comments.stream()
                .filter(line -> line.number < top)
                .map(line -> Header.split(line.text, separator, 0, columns))
                .toList();
        return new NumericTable(
                file,
                Header.find(above, commented, columns),
                values(rows, separator, indent, columns),
                rows.stream().mapToInt(Line::number).toArray());
    }

    /** The indices of the lines that hold only numbers. */
    private IntStream numberedFrom(int start) {
        return IntStream.range(start, lines.size()).filter(i -> isNumbers(lines.get(i).text));
    }

    private void sortLines() {
        Iterator<String> all = file.text().lines().iterator();
        long pieces = 0;
        for (int number = 1; all.hasNext(); number++) {
            String text =
                    all.next().replace('\u00a0', ' ').replace('\u202f', ' ').strip();
            Matcher comment = COMMENT.matcher(text);
            if (comment.find() && !text.matches("#(N/A|[A-Z/0]+[!?]).*")) { // a spreadsheet's error value is no comment
                comments.add(new Line(text.substring(comment.end()).strip(), number));
            } else {
                String content = text.contains("#") ? text.replaceFirst("[ \\t]#(?!N/A|[A-Z/0]+[!?]).*", "") : text;
                if (!ONLY_MARKS.matcher(content).matches()) {
                    lines.add(new Line(content, number));
                }
            }
            // Counted before any line is split, which takes memory. A decimal comma makes two pieces of one number.
            pieces += SEPARATORS.matcher(text).results().count();
            if (lines.size() + comments.size() > MAX_CELLS / 2 || pieces > 2 * MAX_CELLS) {
                throw tooLarge(number);
            }
        }
    }

    private double[][] values(List<Line> rows, Separator separator, int indent, int columns) {
        if ((long) rows.size() * columns > MAX_CELLS) {
            throw tooLarge(rows.get(MAX_CELLS / columns).number);
        }
        Cells numbers = new Cells(separator);
        double[][] values = new double[columns][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = cells(rows.get(row), separator, indent);
            Location location = at(rows.get(row));
            if (cells.size() != columns) {
                throw new InputException(
                        location,
                        "This line has " + cells.size() + " value(s), but the table has " + columns + " column(s).",
                        "Give every row the same columns and separator, and put # before a line that is not data.");
            }
            for (int column = 0; column < columns; column++) {
                values[column][row] = numbers.read(cells.get(column), location, column);
            }
        }
        numbers.requireUnambiguous();
        return values;
    }

    /** Whether a line is "ROWS" or "ROWS COLUMNS", as CLASS's files start. */
    private boolean isCount(int index, int next, Separator separator, int columns) {
        Line line = lines.get(index);
        List<String> cells = Separator.of(line.text).split(line.text);
        boolean withColumns = cells.size() == 2 && cells.get(1).equals(Integer.toString(columns));
        if (!cells.get(0).matches("\\d{1,9}") || !(withColumns || cells.size() == 1)) {
            return false;
        }
        List<Line> rest = lines.subList(next, lines.size());
        boolean agrees = Integer.parseInt(cells.get(0)) == rest.size();
        boolean couldBeRow = cells.size() == columns && next == index + 1;
        List<List<String>> others =
                couldBeRow ? rest.stream().map(row -> separator.split(row.text)).toList() : List.of();
        boolean likeTheRows = others.stream()
                .anyMatch(row -> row.stream().allMatch(cell -> cell.matches("\\d+"))
                        && row.subList(1, row.size()).equals(cells.subList(1, columns)));
        boolean unlikeTheRows = others.stream().flatMap(List::stream).noneMatch(cell -> cell.matches("\\d+"));
        if (agrees && !likeTheRows) {
            return true;
        }
        if (couldBeRow && !agrees && (!unlikeTheRows || columns == 1 || rest.size() < 5)) {
            return false;
        }
        throw new InputException(
                at(line),
                couldBeRow
                        ? "'" + line.text + "' could be a row of data, or a count of the rows (" + rest.size()
                                + " follow)."
                        : "This line has " + cells.size() + " value(s), so it is no row; as a count it announces "
                                + cells.get(0) + " rows, but " + rest.size() + " follow.",
                couldBeRow
                        ? "If it is data, write " + cells.get(0) + ".0; if it is a count, delete it."
                        : "If no rows were lost, correct or delete the count.");
    }

    private static boolean isNumbers(String text) {
        List<String> cells = Separator.of(text).split(text);
        return !cells.isEmpty()
                && cells.subList(leadingEmpty(cells), cells.size()).stream().allMatch(Cells::isNumber);
    }

    /** A sheet's table may start in a later column, which leaves empty cells before every row. */
    private static List<String> cells(Line line, Separator separator, int indent) {
        List<String> cells = separator.split(line.text);
        return cells.subList(Math.min(indent, leadingEmpty(cells)), cells.size());
    }

    static int leadingEmpty(List<String> cells) {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    private InputException tooLarge(int line) {
        return new InputException(
                new Location(file.path().toString(), line),
                "The table has over " + MAX_CELLS + " numbers or " + MAX_CELLS / 2 + " lines.",
                "Thin it out.");
    }

    private Location at(Line line) {
        return new Location(file.path().toString(), line.number);
    }
}
