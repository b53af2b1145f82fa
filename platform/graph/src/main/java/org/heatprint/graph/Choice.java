package org.heatprint.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.heatprint.api.InjectionModel;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.PhotonSourceModel;
import org.heatprint.api.Table;
import org.heatprint.graph.catalog.Kind;
import org.heatprint.graph.catalog.Provider;
import org.jspecify.annotations.Nullable;

/**
 * A provider as a scenario chose it.
 *
 * @param name that of a source, an experiment or a foreground; for anything else, its section's
 * @param parameters checked, with every default filled in
 * @param places where each parameter that the user gave was written
 * @param deposition an injection source's own recipe
 */
public record Choice(
        Provider provider,
        String name,
        Parameters parameters,
        Location location,
        Map<String, Location> places,
        @Nullable Choice deposition) {

    /** A provider with its defaults. */
    public static Choice byDefault(Provider provider, Location location) {
        Parameters parameters = Parameters.none();
        for (Parameter<?> parameter : provider.descriptor().parameters()) {
            if (parameter.isRequired()) {
                throw new InputException(
                        location,
                        provider.id() + " needs a value for " + parameter.name() + ".",
                        "Add a section, as in " + provider.id() + ": {" + parameter.name() + ": ...}");
            }
            parameters = withDefault(parameters, parameter);
        }
        return new Choice(provider, provider.id(), parameters, location, Map.of(), null);
    }

    /** A recipe with its defaults, as one source's own. */
    public static Choice recipeFor(Choice source, Provider recipe) {
        Parameters defaults = byDefault(recipe, source.location).parameters;
        return new Choice(recipe, source.name + "." + Kind.DEPOSITION, defaults, source.location, Map.of(), null);
    }

    /** The values, and this parameter's default if it has one. */
    public static <T> Parameters withDefault(Parameters values, Parameter<T> parameter) {
        return parameter
                .defaultValue()
                .map(value -> values.with(parameter, value))
                .orElse(values);
    }

    /** Whether a section chose it, as {@code detector} does, and not an entry of a list. */
    public boolean isSection() {
        return name.equals(provider.kind().toString());
    }

    /** What a result calls it: its name in a list, or else its provider's id. */
    public String title() {
        return isSection() ? provider.id() : name;
    }

    /** Whether another is the same provider with equal settings, whatever its name. */
    public boolean isSetLike(Choice other) {
        return provider == other.provider && fingerprint().equals(other.fingerprint());
    }

    /** Whether it is a source whose particles are to be followed, unless it names another recipe. */
    public boolean needsTransport() {
        return Guard.call(
                this,
                () -> provider.model() instanceof InjectionModel source
                        ? source.hasChannel(parameters)
                        : provider.model() instanceof PhotonSourceModel photons && photons.handsOver(parameters));
    }

    /** This source, set as its model wishes for a recipe that follows its particles. */
    public Choice withParticles() {
        return provider.model() instanceof InjectionModel source
                ? new Choice(
                        provider,
                        name,
                        Guard.call(this, () -> source.withParticles(parameters)),
                        location,
                        places,
                        deposition)
                : this;
    }

    /** This source with a recipe of its own. */
    public Choice withDeposition(Choice recipe) {
        return new Choice(provider, name, parameters, location, places, recipe);
    }

    /** The files that its parameters name. */
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        forEachLeaf(provider.descriptor().parameters(), parameters, value -> {
            if (value instanceof Table table) {
                tables.add(table);
            }
        });
        return tables;
    }

    /** The values as a list that is equal for equal settings. A file counts by its content, and by its
     * name, since a cached product may yet blame a line of it. */
    List<?> fingerprint() {
        List<Object> settings = new ArrayList<>();
        forEachLeaf(
                provider.descriptor().parameters(),
                parameters,
                value -> settings.add(
                        value instanceof Table table
                                ? table.sha256() + table.location(0).source()
                                : value));
        return settings;
    }

    InputException locate(InputException fault) {
        return fault.at(fault.parameter().map(places::get).orElse(location));
    }

    private static void forEachLeaf(List<Parameter<?>> declared, Parameters values, Consumer<Object> leaf) {
        for (Parameter<?> parameter : declared) {
            Object value = values.has(parameter) ? values.inOwnUnit(parameter) : values.word(parameter);
            if (value instanceof List<?> groups) {
                leaf.accept(groups.size());
                groups.forEach(group -> forEachLeaf(parameter.members(), (Parameters) group, leaf));
            } else {
                leaf.accept(value);
            }
        }
    }
}
