package org.heatprint.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatprint.api.InputException;
import org.heatprint.api.Unit;

/** Numbers as physicists write them: {@code 1e-6}, {@code 1d-9}, {@code 3 Gyr} or {@code 100/Mpc}. */
public final class Quantity {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))([eEdD][+-]?\\d++)?[\\s\\u00a0]*+(.*)", Pattern.DOTALL);

    private Quantity() {}

    /** The value in {@code unit}, which a bare number is taken to have. {@code what} names it in an error. */
    public static double read(Tree.Scalar scalar, Unit unit, String what) {
        String given = what + " = " + scalar.text();
        Matcher parts = NUMBER_AND_UNIT.matcher(scalar.text().strip().replace('−', '-'));
        if (!parts.matches()) {
            throw new InputException(
                    scalar.location(),
                    given + " is not a number.",
                    "Write it like 0.5 or 1e-6" + (unit.symbol().isEmpty() ? "." : ", with a unit if you like."));
        }
        String exponent = parts.group(2) == null ? "" : "e" + parts.group(2).substring(1);
        double value = Double.parseDouble(parts.group(1) + exponent);
        String rest = parts.group(3);
        if (rest.matches("(?s)([,.^x×*] ?\\d.*|[\\d+-][^/]*)")) {
            throw new InputException(
                    scalar.location(),
                    given + " is not one number.",
                    "Use a decimal point, no separators or arithmetic, and e for a power of ten: 1.5e-6.");
        }
        double converted = rest.isEmpty() ? value : value * factor(rest, unit, scalar, given);
        if (!Double.isFinite(converted) || (converted == 0 && Double.parseDouble(parts.group(1)) != 0)) {
            throw new InputException(
                    scalar.location(), given + " is too large or too small for a number.", "Check the exponent.");
        }
        return converted + 0.0; // −0 and 0 are one setting
    }

    /** Whether the text is a number with something after it. */
    public static boolean hasUnit(String text) {
        return !afterNumber(text).isEmpty();
    }

    /** The unit that a value is written with; {@link Unit#ONE} if it has none. */
    public static Unit unitOf(Tree.Scalar scalar, String what) {
        return hasUnit(scalar.text())
                ? unit(new Tree.Scalar(afterNumber(scalar.text()), scalar.location(), scalar.base()), what)
                : Unit.ONE;
    }

    /** A unit by itself. */
    public static Unit unit(Tree.Scalar scalar, String what) {
        try {
            return scalar.text().equals("1") ? Unit.ONE : Unit.of(scalar.text());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    scalar.location(), what + ": " + e.getMessage() + ".", "docs/scenarios.md lists the units.");
        }
    }

    private static String afterNumber(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip().replace('−', '-'));
        return parts.matches() ? parts.group(3) : "";
    }

    private static double factor(String written, Unit unit, Tree.Scalar scalar, String given) {
        String fix = unit.symbol().isEmpty()
                ? "It is a pure number, and takes no unit."
                : "Give it in " + unit + ", or another unit of the same quantity. docs/scenarios.md lists the units.";
        try {
            return Unit.of(written)
                    .factorTo(unit)
                    .orElseThrow(() -> new InputException(scalar.location(), given + " has the wrong unit.", fix));
        } catch (IllegalArgumentException e) {
            throw new InputException(scalar.location(), given + ": " + e.getMessage() + ".", fix);
        }
    }
}
