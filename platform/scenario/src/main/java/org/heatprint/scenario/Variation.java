package org.heatprint.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameter;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Format;

/**
 * A key and the values that it takes in turn: {@code KEY=A,B,C}, or {@code KEY=MIN:MAX:COUNT} with an optional {@code
 * :log}.
 */
public record Variation(String key, List<Variation.Value> values) {
    private static final int MOST = 100_000_000;
    private static final Parameter<Integer> COUNT = Parameter.integer("count")
            .summary("the number of steps, both ends included")
            .range(2, MOST);

    /** One of the values, with the text that stands for it in names. */
    public record Value(String label, Tree tree) {}

    /** Reads {@code KEY=VALUES}. */
    public static Variation parse(Tree.Scalar text) {
        int equals = text.text().indexOf('=');
        if (equals <= 0) {
            throw new InputException(
                    text.location(),
                    "'" + text.text() + "' is not of the form KEY=A,B,C.",
                    "For example: cosmology.h=0.67,0.73");
        }
        return of(
                text.text().substring(0, equals).strip(), part(text, text.text().substring(equals + 1)));
    }

    /** The values may be a list, or one text as on the command line. */
    public static Variation of(String key, Tree values) {
        if (!(values instanceof Tree.Scalar)) {
            List<Tree> items = values.items(key);
            return new Variation(
                    key,
                    IntStream.range(0, items.size())
                            .mapToObj(i -> new Value(
                                    items.get(i) instanceof Tree.Scalar word ? word.text() : "#" + (i + 1),
                                    items.get(i)))
                            .toList());
        }
        Tree.Scalar text = values.scalar(key);
        if (text.text().matches("[-+−.\\d][^,]*:.*")) {
            return new Variation(key, steps(key, text));
        }
        return new Variation(
                key,
                split(text.text()).stream()
                        .map(item -> new Value(item, Setting.value(item, text)))
                        .toList());
    }

    /** Cuts at the commas that are outside brackets. */
    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            if (c == ',' && depth == 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }

    /** They are made as they are asked for, since there may be millions. */
    private static List<Value> steps(String key, Tree.Scalar text) {
        String[] parts = text.text().split(":", -1);
        boolean log = parts.length == 4 && parts[3].strip().equals("log");
        String fix = "Write MIN:MAX:COUNT, or MIN:MAX:COUNT:log with both ends above zero."
                + " Give both ends a unit, or neither.";
        if (!(parts.length == 3 || log) || Quantities.hasUnit(parts[0]) != Quantities.hasUnit(parts[1])) {
            throw new InputException(text.location(), key + " = " + text.text() + " is not a range.", fix);
        }
        Unit unit = Quantities.unitOf(part(text, parts[0]), key);
        double from = Quantities.read(part(text, parts[0]), unit, key);
        double to = Quantities.read(part(text, parts[1]), unit, key);
        int last = ParameterReader.integer(COUNT, part(text, parts[2]), key + "'s COUNT") - 1;
        if (log && !(from > 0 && to > 0)) {
            throw new InputException(
                    text.location(), key + " = " + text.text() + " cannot be stepped in the logarithm.", fix);
        }
        return new AbstractList<>() {
            @Override
            public Value get(int i) {
                Objects.checkIndex(i, size());
                double value =
                        log ? from * Math.pow(to / from, (double) i / last) : (from * (last - i) + to * i) / last;
                // Twelve digits make a step that should be 1e9 exactly that.
                String label =
                        (Format.exact(new BigDecimal(value, new MathContext(12)).doubleValue()) + " " + unit).strip();
                return new Value(label, part(text, label));
            }

            @Override
            public int size() {
                return last + 1;
            }
        };
    }

    private static Tree.Scalar part(Tree.Scalar whole, String text) {
        return new Tree.Scalar(text.strip(), whole.location(), whole.base());
    }
}
