package org.heatprint.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Spelling;
import org.heatprint.graph.Kind;
import org.heatprint.graph.Scenario;

/** Applies settings to a scenario as it was written, so that they are then checked like everything else. */
final class Overrides {
    private final Tree.Mapping defaults;
    private final Collection<String> sections;
    private final Setting setting;
    private final List<String> path;

    private Overrides(Tree.Mapping defaults, Collection<String> sections, Setting setting) {
        this.defaults = defaults;
        this.sections = sections;
        this.setting = setting;
        this.path = List.of(setting.key().split("\\.", -1));
    }

    static Tree.Mapping apply(
            Tree.Mapping scenario, Tree.Mapping defaults, Collection<String> sections, Setting setting) {
        return new Overrides(defaults, sections, setting).applyTo(scenario);
    }

    private Tree.Mapping applyTo(Tree.Mapping scenario) {
        String head = path.get(0);
        if (!sections.contains(head)) {
            return scenario.with(Scenario.SOURCES, withinSources(scenario));
        }
        if (path.size() > 1 && Kind.named(head).filter(Kind.SLOTS::contains).isPresent()) {
            return set(scenario.with(head, spelledOut(section(scenario, head))), 0);
        }
        if (path.size() > 1 && head.equals(Scenario.SOURCES)) {
            throw new InputException(
                    setting.value().location(),
                    setting.key() + " does not address a source.",
                    "Start with the source's name: NAME.KEY=VALUE");
        }
        return set(scenario, 0);
    }

    private Tree withinSources(Tree.Mapping scenario) {
        Tree list = section(scenario, Scenario.SOURCES);
        List<Tree> sources = new ArrayList<>(list.items(Scenario.SOURCES));
        List<String> names = sources.stream().map(Overrides::name).toList();
        int index = names.indexOf(path.get(0));
        if (index < 0) {
            throw new InputException(
                    setting.value().location(),
                    "The scenario has no section or source named '" + path.get(0) + "'.",
                    Spelling.advice(
                            path.get(0),
                            Stream.concat(names.stream(), sections.stream()).toList(),
                            "It has"));
        }
        // A new model, or a whole new source, keeps the name, so that later settings still find it.
        Tree.Mapping source = spelledOut(path.size() == 1 ? setting.value() : sources.get(index));
        if (source.get("name").isEmpty()) {
            source = source.with("name", new Tree.Scalar(path.get(0), source.location(), Path.of("")));
        }
        String deposition = Kind.DEPOSITION.toString();
        if (path.size() > 2
                && path.get(1).equals(deposition)
                && source.get(deposition).isPresent()) {
            source = source.with(deposition, spelledOut(source.get(deposition).orElseThrow()));
        }
        sources.set(index, path.size() == 1 ? source : set(source, 1));
        return new Tree.Sequence(sources, list.location());
    }

    private Tree.Mapping set(Tree.Mapping mapping, int depth) {
        String key = path.get(depth);
        Location where = setting.value().location();
        if (depth == path.size() - 1) {
            return mapping.with(key, new Tree.Entry(setting.value(), where, true));
        }
        Tree inner = mapping.get(key).orElse(Tree.Mapping.empty(where));
        if (inner instanceof Tree.Sequence list) {
            String number = path.get(depth + 1);
            int index = number.matches("\\d{1,6}") ? Integer.parseInt(number) - 1 : -1;
            if (index < 0 || index >= list.items().size() || depth + 2 == path.size()) {
                throw new InputException(
                        where,
                        setting.key() + " does not address a value.",
                        key + " is a list: write " + key + ".N.KEY, with N from 1 to "
                                + list.items().size() + ".");
            }
            List<Tree> items = new ArrayList<>(list.items());
            items.set(index, set(items.get(index).mapping(key), depth + 2));
            return mapping.with(key, new Tree.Sequence(items, list.location()));
        }
        return mapping.with(key, set(inner.mapping(key), depth + 1));
    }

    private Tree section(Tree.Mapping scenario, String name) {
        return scenario.get(name).or(() -> defaults.get(name)).orElse(Tree.Mapping.empty(scenario.location()));
    }

    /** A provider given by its id alone, as a map. */
    static Tree.Mapping spelledOut(Tree chosen) {
        return chosen instanceof Tree.Scalar id
                ? Tree.Mapping.empty(id.location()).with("model", id)
                : chosen.mapping("A provider");
    }

    private static String name(Tree source) {
        Tree.Mapping keys = spelledOut(source);
        return keys.get("name")
                .or(() -> keys.get("model"))
                .map(name -> name.scalar("A source's name").text())
                .orElse("");
    }
}
