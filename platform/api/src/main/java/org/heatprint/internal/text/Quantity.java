package org.heatprint.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Unit;

/** Numbers as physicists write them: {@code 1e-6}, {@code 1d-9}, {@code 3 Gyr} or {@code 100/Mpc}. */
public final class Quantity {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))([eEdD][+-]?\\d++)?[\\s\\u00a0]*+(.*)", Pattern.DOTALL);
    private static final Pattern MORE_DIGITS = Pattern.compile("(?s)([,.^x×*] ?\\d.*|[\\d+-][^/]*)");

    private Quantity() {}

    /** The value in {@code unit}, which a bare number is taken to have. {@code what} names it in an error. */
    public static double read(String text, Unit unit, String what, Location where) {
        String given = what + " = " + text;
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip().replace('−', '-'));
        if (!parts.matches()) {
            throw new InputException(
                    where,
                    given + " is not a number.",
                    "Write it like 0.5 or 1e-6" + (unit.symbol().isEmpty() ? "." : ", with a unit if you like."));
        }
        String exponent = parts.group(2) == null ? "" : "e" + parts.group(2).substring(1);
        double value = Double.parseDouble(parts.group(1) + exponent);
        String rest = parts.group(3);
        if (MORE_DIGITS.matcher(rest).matches()) {
            throw new InputException(
                    where,
                    given + " is not one number.",
                    "Use a decimal point, no separators or arithmetic, and e for a power of ten: 1.5e-6.");
        }
        double converted = rest.isEmpty() ? value : value * factor(rest, unit, where, given);
        if (!Double.isFinite(converted) || (converted == 0 && Double.parseDouble(parts.group(1)) != 0)) {
            throw new InputException(where, given + " is too large or too small for a number.", "Check the exponent.");
        }
        return converted + 0.0; // −0 and 0 are one setting
    }

    /** What follows the number: its unit, or nothing. */
    public static String afterNumber(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip().replace('−', '-'));
        return parts.matches() ? parts.group(3) : "";
    }

    private static double factor(String written, Unit unit, Location where, String given) {
        String fix = unit.symbol().isEmpty()
                ? "It is a pure number, and takes no unit."
                : "Give it in " + unit + ", or another unit of the same quantity. docs/scenarios.md lists the units.";
        try {
            return Unit.of(written)
                    .factorTo(unit)
                    .orElseThrow(() -> new InputException(where, given + " has the wrong unit.", fix));
        } catch (IllegalArgumentException e) {
            throw new InputException(where, given + ": " + e.getMessage() + ".", fix);
        }
    }
}
