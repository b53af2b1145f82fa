package org.heatprint.scenario.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;

/** Reads the numbers of one table, and keeps track of what its commas and points can mean. */
final class Cells {
    /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++))(?:[eEdD]([+-]?\\d++)|(?<=[.,]\\d{1,30})([+-]\\d{3}))?");

    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}+([.,'’ ])\\d{3}(?:\\1\\d{3}){0,5}+(?:(?!\\1)[.,]\\d*+)?");

    private final Separator separator;
    /** The first cell with each mark, and whether any cell proves that the mark is a decimal one. */
    private final Map<Character, Sighting> marks = new HashMap<>();

    private record Sighting(String cell, Location location, boolean surelyDecimal) {}

    Cells(Separator separator) {
        this.separator = separator;
    }

    static boolean isNumber(String cell) {
        String text = plain(cell);
        return NUMBER.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    double read(String cell, Location location, int column) {
        String text = plain(cell);
        Matcher number = NUMBER.matcher(text);
        Matcher grouped = GROUPED.matcher(text);
        boolean mayBeGrouped = grouped.matches();
        if (!number.matches()) {
            if (!mayBeGrouped) {
                throw new InputException(
                        location,
                        "Column " + (column + 1)
                                + (cell.isEmpty()
                                        ? " is empty."
                                        : " holds '" + cell + "', which is not a finite number."),
                        "Mend the value, or put # before a line that is not data.");
            }
            return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
        }
        String mantissa = number.group(1);
        char mark = mantissa.indexOf(',') >= 0 ? ',' : '.';
        Sighting first = marks.get(mark);
        if (mantissa.indexOf(mark) >= 0 && (first == null || (!first.surelyDecimal && !mayBeGrouped))) {
            marks.put(mark, new Sighting(cell, location, !mayBeGrouped));
        }
        String exponent = number.group(2) != null ? number.group(2) : Objects.requireNonNullElse(number.group(3), "0");
        double value = Double.parseDouble(mantissa.replace(',', '.') + "e" + exponent);
        if (Double.isInfinite(value)) {
            throw new InputException(
                    location,
                    "Column " + (column + 1) + " holds '" + cell + "', which is too large.",
                    "Check the exponent.");
        }
        return value;
    }

    /** Refuses a table in which 1,234 or 1.234 could be either about one or about a thousand. */
    void requireUnambiguous() {
        Sighting comma = marks.get(',');
        Sighting point = marks.get('.');
        if (comma != null && point != null) {
            throw new InputException(
                    comma.location,
                    "The table has both '" + comma.cell + "' and, on line " + point.location.line() + ", '" + point.cell
                            + "', so it is not clear which mark is the decimal one.",
                    "Save it with one decimal mark, and no separators between thousands.");
        }
        Sighting doubtful = comma != null ? comma : separator == Separator.SEMICOLON ? point : null;
        if (doubtful != null && !doubtful.surelyDecimal) {
            throw new InputException(
                    doubtful.location,
                    "'" + doubtful.cell + "' could have a decimal mark, or a separator between thousands.",
                    "Save the table without separators between thousands;"
                            + " if it is a decimal mark, add a 0 to this number.");
        }
    }

    private static String plain(String cell) {
        return cell.replace('−', '-').replace('–', '-');
    }
}
