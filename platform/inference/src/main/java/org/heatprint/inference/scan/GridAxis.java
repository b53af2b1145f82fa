package org.heatprint.inference.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameter;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Format;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Scenario;
import org.heatprint.scenario.Quantities;
import org.heatprint.scenario.Tree;
import org.heatprint.scenario.Variation;

/**
 * A scanned key, as results show it.
 *
 * @param unit that of its parameter; nothing if its values are not numbers
 */
public record GridAxis(Variation variation, Optional<Unit> unit) {

    private static final int MOST_CHECKED = 10_000;

    /**
     * Finds the key's unit in some scenarios of the grid.
     *
     * @throws InputException if a value cannot be a number of that unit
     */
    public static GridAxis of(Variation variation, List<Scenario> scenarios) {
        String key = variation.key().replaceFirst("^" + Analysis.SECTION + "\\.truth\\.", "");
        List<Parameter<?>> found = scenarios.stream()
                .flatMap(GridAxis::choices)
                .flatMap(choice ->
                        named(key, choice.name(), choice.provider().descriptor().parameters()))
                .toList();
        List<Variation.Value> some =
                variation.values().subList(0, Math.min(variation.values().size(), MOST_CHECKED));
        boolean numbers = found.isEmpty()
                ? some.stream().allMatch(value -> isNumber(value.tree()))
                : found.stream()
                        .allMatch(parameter ->
                                (parameter.type() == Parameter.Type.REAL || parameter.type() == Parameter.Type.INTEGER)
                                        && parameter
                                                .unit()
                                                .symbol()
                                                .equals(found.get(0).unit().symbol()));
        if (!numbers) {
            return new GridAxis(variation, Optional.empty());
        }
        Unit unit = found.isEmpty()
                ? Quantities.unitOf(some.get(0).tree().scalar(key), key)
                : found.get(0).unit();
        if (found.isEmpty()
                && some.stream()
                        .anyMatch(value -> !Quantities.unitOf(value.tree().scalar(key), key)
                                .symbol()
                                .equals(unit.symbol()))) {
            return new GridAxis(variation, Optional.empty());
        }
        GridAxis axis = new GridAxis(variation, Optional.of(unit));
        IntStream.range(0, some.size()).forEach(axis::number);
        return axis;
    }

    private static Stream<Choice> choices(Scenario scenario) {
        return Stream.of(
                        scenario.sections(),
                        scenario.slots().values(),
                        scenario.sources(),
                        scenario.analysis().experiments(),
                        scenario.analysis().foregrounds())
                .flatMap(Collection::stream)
                .flatMap(choice -> Stream.concat(Stream.of(choice), Stream.ofNullable(choice.deposition())));
    }

    /** The parameter that a key names, among those of an owner or of an item in one of its lists. */
    private static Stream<Parameter<?>> named(String key, String owner, List<Parameter<?>> declared) {
        return declared.stream().flatMap(parameter -> {
            String name = owner + "." + parameter.name();
            if (!key.startsWith(name + ".")) {
                return key.equals(name) ? Stream.of(parameter) : Stream.empty();
            }
            String item = key.substring(name.length() + 1).replaceAll("\\..*", "");
            return named(key, name + "." + item, parameter.members());
        });
    }

    static boolean isNumber(Tree value) {
        try {
            Tree.Scalar text = value.scalar("");
            Quantities.read(text, Quantities.unitOf(text, ""), "");
            return true;
        } catch (InputException word) {
            return false;
        }
    }

    public String key() {
        return variation.key();
    }

    public int size() {
        return variation.values().size();
    }

    /** A value of an axis of numbers. */
    public double number(int place) {
        return Quantities.read(variation.values().get(place).tree().scalar(key()), unit.orElseThrow(), key());
    }

    public Data value(int place) {
        return unit.isPresent()
                ? new Data.Real(number(place))
                : new Data.Text(variation.values().get(place).label());
    }

    /** Empty for words and for pure numbers. */
    public String symbol() {
        return unit.map(Unit::symbol).orElse("");
    }

    /** The key with its unit. */
    public String heading() {
        return key() + (symbol().isEmpty() ? "" : " [" + symbol() + "]");
    }

    /** A value for people, without its unit. */
    public String shown(int place) {
        return unit.isPresent()
                ? Format.exact(new BigDecimal(number(place), new MathContext(6)).doubleValue())
                : variation.values().get(place).label();
    }

    /** The key with one value, for a legend. */
    public String describe(int place) {
        return (key() + " = " + shown(place) + " " + symbol()).strip();
    }
}
