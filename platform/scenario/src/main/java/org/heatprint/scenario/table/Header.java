package org.heatprint.scenario.table;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Unit;

/**
 * A column's heading.
 *
 * @param unit what stood in brackets, or in a row of units; may be empty
 */
record Header(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*+(?:\\[([^\\]]*+)]|\\((.*)\\))");
    private static final Pattern WORD = Pattern.compile(
            "\"[^\"]*+\"|[^\\s\\[(]++(?:\\s*+(?:\\[[^\\]]*+]|\\([^)]*+\\)))*+|\\[[^\\]]*+]|\\([^)]*+\\)");
    /** Four words in a row belong to a sentence, and not to a heading. */
    private static final Pattern PROSE = Pattern.compile("^(\\p{L}++ ++){3}\\p{L}");

    private static final int LONGEST = 200;

    /** The cells of a line above the data. Between blanks, a unit in brackets stays with the word before it. */
    static List<String> split(String line, Separator separator, int indent, int columns) {
        if (line.length() > LONGEST * columns) {
            return List.of();
        }
        List<String> cells = separator.split(line);
        if (separator != Separator.BLANKS && cells.size() > 1) {
            return cells.subList(Math.min(indent, TableReader.leadingEmpty(cells)), cells.size());
        }
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
        List<List<String>> readings = List.of(
                List.of(line.split("\\s*\\t\\s*")),
                words,
                Separator.COMMA.split(line),
                List.of(line.split("\\s{2,}")),
                List.of(line.split("(?<=[\\])])\\s++")));
        return readings.stream()
                .filter(reading -> reading.size() == columns)
                .findFirst()
                .orElse(words);
    }

    /** The headings: from the last lines above the data that have a cell for each column, or else from a comment. */
    static List<Header> find(List<List<String>> lines, List<List<String>> comments, int columns) {
        List<List<String>> fitting =
                lines.stream().filter(cells -> cells.size() == columns).toList();
        if (fitting.isEmpty()) {
            fitting = comments.subList(Math.max(0, comments.size() - 2), comments.size()).stream()
                    .filter(cells -> cells.size() == columns)
                    .filter(cells -> cells.stream().noneMatch(PROSE.asPredicate()))
                    .toList();
        }
        if (fitting.isEmpty()) {
            return Collections.nCopies(columns, new Header("", ""));
        }
        List<String> last = fitting.get(fitting.size() - 1);
        List<String> units = last.stream()
                .map(cell -> cell.replaceAll("^[\\[(](.*)[\\])]$", "$1"))
                .toList();
        if (units.stream().allMatch(unit -> unit.equals("-") || parse(unit).isPresent())) {
            List<String> names =
                    fitting.size() > 1 ? fitting.get(fitting.size() - 2) : Collections.nCopies(columns, "");
            return IntStream.range(0, columns)
                    .mapToObj(i -> new Header(names.get(i), units.get(i)))
                    .toList();
        }
        return last.stream()
                .map(cell -> {
                    Matcher parts = BRACKETED.matcher(cell);
                    return parts.matches()
                            ? new Header(parts.group(1), Objects.requireNonNullElse(parts.group(2), parts.group(3)))
                            : new Header(cell, "");
                })
                .toList();
    }

    /**
     * The column's unit as it is written. It may also end the name, as in {@code nu/GHz},
     * {@code noise_Jy_sr} or {@code nu in GHz}.
     */
    Optional<String> written(Unit assumed) {
        String stated = unit.strip();
        // In P(k) or f(z), the brackets hold an argument, and in (< 10.2 eV) a remark.
        if (!stated.isEmpty() && !stated.matches("[-1kzxt]|x_?e|M|dimensionless|.*[<>].*")) {
            return Optional.of(stated);
        }
        for (int i = 1; i < name.length() - 1; i++) {
            String tail = name.substring(i + 1).replaceAll("[_ ]per[_ ]|_", "/");
            Optional<Unit> ending = "_/ ".indexOf(name.charAt(i)) >= 0 && Character.isLetter(tail.charAt(0))
                    ? parse(tail)
                    : Optional.empty();
            if (ending.isPresent() && (ending.get().factorTo(assumed).isPresent() || !tail.matches(".(/.*)?|min"))) {
                return Optional.of(tail);
            }
        }
        return Optional.empty();
    }

    /** The factor from the column's unit to {@code assumed}. A pure number's name is not searched for a unit. */
    double factorTo(Unit assumed, Location location) {
        return assumed.symbol().isEmpty() && unit.isBlank()
                ? 1
                : written(assumed).map(text -> convert(text, assumed, location)).orElse(1.0);
    }

    private double convert(String written, Unit assumed, Location location) {
        return parse(written).stream()
                .flatMapToDouble(found -> found.factorTo(assumed).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        location,
                        "The header gives the column '" + name + "' in " + written + ", which cannot be turned into "
                                + (assumed.symbol().isEmpty() ? "a pure number" : assumed) + ".",
                        "Convert the column, or correct the header."));
    }

    /** Tables often write the usual units in the wrong case. */
    static Optional<Unit> parse(String text) {
        try {
            return Optional.of(Unit.of(text.replaceAll("(?i)ghz", "GHz")
                    .replaceAll("(?i)thz", "THz")
                    .replaceAll("(?i)jy", "Jy")
                    .replaceAll("(?i)\\bsr\\b", "sr")));
        } catch (IllegalArgumentException notAUnit) {
            return Optional.empty();
        }
    }
}
