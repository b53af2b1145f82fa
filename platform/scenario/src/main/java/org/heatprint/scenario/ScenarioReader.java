package org.heatprint.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Kind;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.scenario.published.PublishedSettings;
import org.jspecify.annotations.Nullable;

/** Checks a scenario against the installed providers, and fills in its defaults. */
public final class ScenarioReader {
    /** The version of the scenario format, which a file may state as {@code format}. */
    public static final int FORMAT = 1;

    static final String OUTPUTS = "outputs";
    private static final List<String> FIXED_SECTIONS = Stream.concat(
                    Kind.SLOTS.stream().map(Kind::toString),
                    Stream.of(Scenario.SOURCES, OUTPUTS, Analysis.SECTION, "format"))
            .toList();
    private static final String MODEL = "model";
    private static final String NAME = "name";
    private static final String DEPOSITION = Kind.DEPOSITION.toString();
    private static final Pattern VALID_NAME = Pattern.compile("[^.\\p{Cntrl}]{1,100}");
    private static final int MAX_SOURCES = 1000;
    /** Beside the sections, these cannot name a source: results and analyses use them. */
    private static final Set<String> RESERVED = Set.of("total", "z");

    private final Catalog catalog;
    private final Tree.Mapping defaults;
    private final Consumer<Path> touched;
    private final Map<Path, Table> tables;
    private final Faults faults = new Faults();
    private final ParameterReader parameters;
    private final List<Provider> nodes;
    private final Set<String> sections;
    private final Map<String, InputException> gaps = new HashMap<>();
    private final Map<Kind, Choice> slots = new EnumMap<>(Kind.class);
    private final List<String> warnings = new ArrayList<>();

    private ScenarioReader(Catalog catalog, Tree.Mapping defaults, Consumer<Path> touched, Map<Path, Table> tables) {
        this.touched = touched;
        this.tables = tables;
        this.catalog = catalog;
        this.defaults = defaults;
        this.parameters = new ParameterReader(faults, touched, tables);
        nodes = sectionNodes(catalog);
        sections = sections(catalog);
    }

    /** The keys of a scenario. */
    static Set<String> sections(Catalog catalog) {
        return Stream.concat(sectionNodes(catalog).stream().map(Provider::id), FIXED_SECTIONS.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The nodes that have parameters, and so a section. */
    static List<Provider> sectionNodes(Catalog catalog) {
        return catalog.providers().stream()
                .filter(provider -> provider.kind() == Kind.NODE
                        && !provider.descriptor().parameters().isEmpty()
                        && !FIXED_SECTIONS.contains(provider.id()))
                .toList();
    }

    /**
     * Reads a scenario, or the one that a stored result holds.
     *
     * @param defaults the installation's default scenario
     * @param touched is told of each table file before it is read
     * @throws InputException with every fault that was found
     */
    public static Scenario read(
            Tree written, List<Setting> settings, Catalog catalog, Tree.Mapping defaults, Consumer<Path> touched) {
        return read(written, settings, catalog, defaults, touched, new HashMap<>());
    }

    static Scenario read(
            Tree written,
            List<Setting> settings,
            Catalog catalog,
            Tree.Mapping defaults,
            Consumer<Path> touched,
            Map<Path, Table> tables) {
        boolean empty = written instanceof Tree.Scalar scalar && scalar.text().isEmpty();
        Tree.Mapping root = empty ? Tree.Mapping.empty(written.location()) : written.mapping("A scenario");
        requireKnownFormat(root);
        if (root.get("providers").isPresent() && root.get("scenario").isPresent()) {
            return read(root.get("scenario").orElseThrow(), settings, catalog, defaults, touched, tables);
        }
        return new ScenarioReader(catalog, defaults, touched, tables).read(root, settings);
    }

    /** Refuses a file from a later Heatprint, whose keys might be misread. */
    public static void requireKnownFormat(Tree.Mapping root) {
        root.get("format").map(format -> format.scalar("format")).ifPresent(format -> {
            if (Quantities.read(format, Unit.ONE, "format") != FORMAT) {
                throw new InputException(
                        format.location(),
                        "This has format " + format.text() + ", and this Heatprint reads format " + FORMAT + ".",
                        "Use a newer Heatprint.");
            }
        });
    }

    private Scenario read(Tree.Mapping written, List<Setting> settings) {
        Map<Boolean, List<Setting>> seenBy = settings.stream()
                .collect(Collectors.partitioningBy(one -> one.key().equals(Setting.SEEN_BY)));
        Tree.Mapping own = changed(written, Objects.requireNonNull(seenBy.get(false)));
        Map<String, Tree.Scalar> published = published(own, Objects.requireNonNull(seenBy.get(true)));
        Tree.Mapping root = changed(
                own,
                published.entrySet().stream()
                        .map(one -> new Setting(one.getKey(), one.getValue()))
                        .toList());
        requireKnownFormat(root);
        faults.requireKnownKeys(root, sections, "a scenario");
        List<Choice> nodeChoices = new ArrayList<>();
        for (Provider node : nodes) {
            if (root.get(node.id()).isPresent() || defaults.get(node.id()).isPresent()) {
                faults.attempt(() -> node(node.id(), root)).ifPresent(nodeChoices::add);
            }
        }
        for (Kind kind : Kind.SLOTS) {
            section(root, kind.toString(), tree -> slot(kind, kind.toString(), withModel(kind, tree)))
                    .ifPresent(choice -> slots.put(kind, choice));
        }
        List<Choice> sources =
                section(root, Scenario.SOURCES, tree -> sources(tree, root)).orElse(List.of());
        List<Provider> outputs = faults.attempt(() -> outputs(
                        root.get(OUTPUTS).or(() -> defaults.get(OUTPUTS)).orElseThrow()))
                .orElse(List.of());
        Scenario plain = new Scenario(
                root.location(), nodeChoices, slots, sources, outputs, Analysis.DEFAULT, gaps, List.copyOf(warnings));
        Optional<Tree.Mapping> block =
                root.get(Analysis.SECTION).flatMap(tree -> faults.attempt(() -> tree.mapping(Analysis.SECTION)));
        Analysis analysis = block.flatMap(keys -> faults.attempt(
                        new AnalysisReader(this, catalog, faults, keys, plain, published.keySet())::read))
                .orElse(Analysis.DEFAULT);
        faults.raise();
        Map<String, String> taken = new LinkedHashMap<>();
        published.forEach((key, value) -> taken.put(key, value.text()));
        Scenario scenario = plain.withAnalysis(analysis.withPublished(taken));
        return block.map(keys -> withTruth(scenario, root, keys)).orElse(scenario);
    }

    private Tree.Mapping changed(Tree.Mapping scenario, List<Setting> settings) {
        Tree.Mapping changed = scenario;
        for (Setting setting : settings) {
            Tree.Mapping before = changed;
            changed = faults.attempt(() -> Overrides.apply(before, defaults, catalog, sections, setting))
                    .orElse(before);
        }
        return changed;
    }

    /** A fault in the experiments is not told here, since the reading proper meets it again. */
    private Map<String, Tree.Scalar> published(Tree.Mapping root, List<Setting> seenBy) {
        List<Choice> real;
        Set<String> free;
        try {
            Tree.Mapping block = root.get(Analysis.SECTION)
                    .orElse(Tree.Mapping.empty(root.location()))
                    .mapping(Analysis.SECTION);
            List<Tree.Mapping> entries = AnalysisReader.entriesWithData(
                    block,
                    root.get(Kind.DETECTOR.toString()),
                    seenBy.stream().map(Setting::value).findFirst(),
                    catalog);
            if (entries.isEmpty()) {
                return Map.of();
            }
            ScenarioReader aside = new ScenarioReader(catalog, defaults, touched, tables);
            real = entries.stream()
                    .map(keys -> aside.named(Kind.DETECTOR, keys))
                    .toList();
            aside.faults.raise();
            free = block.get(AnalysisReader.FREE)
                    .map(tree -> AnalysisReader.freeAsMap(tree).entries().keySet())
                    .orElse(Set.of());
        } catch (InputException toldLater) {
            return Map.of();
        }
        return PublishedSettings.leftUnset(root, free, real, catalog);
    }

    private Scenario withTruth(Scenario scenario, Tree.Mapping root, Tree.Mapping block) {
        Tree.Mapping none = Tree.Mapping.empty(block.location());
        Tree.Mapping given = block.get(AnalysisReader.TRUTH).orElse(none).mapping(AnalysisReader.TRUTH);
        if (given.entries().isEmpty()) {
            return scenario;
        }
        Tree.Mapping sky = root.with(
                Analysis.SECTION,
                block.get(AnalysisReader.FOREGROUNDS)
                        .map(tree -> none.with(AnalysisReader.FOREGROUNDS, tree))
                        .orElse(none));
        return scenario.withAnalysis(scenario.analysis()
                .withTruth(TruthReader.read(
                        given,
                        scenario,
                        catalog,
                        settings -> new ScenarioReader(catalog, defaults, touched, tables).read(sky, settings))));
    }

    /** Reads a section, or its default. A default that is not installed is a gap, and not yet an error. */
    private <T> Optional<T> section(Tree.Mapping root, String name, Function<Tree, T> reader) {
        if (root.get(name).isPresent()) {
            return faults.attempt(() -> reader.apply(root.get(name).orElseThrow()));
        }
        try {
            Tree fallback =
                    defaults.get(name).orElseThrow(() -> new InputException(defaults.location(), "There is none.", ""));
            for (Tree item : fallback.items(name)) {
                Tree.Scalar id = modelOf(Overrides.spelledOut(item), name);
                catalog.require(
                        name.equals(Scenario.SOURCES) ? Kind.INJECTION.namespace() : name, id.text(), id.location());
            }
            return Optional.of(reader.apply(fallback));
        } catch (InputException fault) {
            gaps.put(
                    name,
                    new InputException(
                            root.location(),
                            "The scenario leaves out " + name
                                    + ", and the default cannot be used. Give it in the scenario.",
                            String.valueOf(fault.getMessage())));
            return Optional.empty();
        }
    }

    private Choice node(String id, Tree.Mapping root) {
        Tree.Mapping keys = over(
                defaults.get(id),
                root.get(id).map(tree -> tree.mapping(id)).orElse(Tree.Mapping.empty(root.location())));
        return choice(catalog.require(Kind.NODE.namespace(), id, keys.location()), id, keys, List.of(), null);
    }

    /**
     * A map without {@code model} means the default's. But for a detector it defines a new one, and the keys of the
     * recipe that follows particles choose that recipe.
     */
    Tree.Mapping withModel(Kind kind, Tree tree) {
        Tree.Mapping keys = Overrides.spelledOut(tree);
        if (keys.get(MODEL).isPresent()) {
            return keys;
        }
        if (kind == Kind.DETECTOR) {
            return ofModel(keys, detectorMaker(catalog, keys.location()));
        }
        return catalog.providers().stream()
                .filter(recipe -> recipe.kind() == kind
                        && recipe.followsParticles()
                        && recipe.origin().isBuiltIn())
                .filter(recipe -> recipe.descriptor().parameters().stream()
                        .anyMatch(parameter -> keys.get(parameter.name()).isPresent()))
                .findFirst()
                .map(recipe -> ofModel(keys, recipe))
                .orElseGet(() -> over(defaults.get(kind.toString()), keys));
    }

    private static Tree.Mapping ofModel(Tree.Mapping keys, Provider model) {
        return keys.with(MODEL, new Tree.Scalar(model.id(), keys.location(), Path.of("")));
    }

    /** The provider that builds a detector from a map with no {@code model}. */
    public static Provider detectorMaker(Catalog catalog, Location where) {
        return catalog.providers().stream()
                .filter(Provider::definesNewDetectors)
                .min(Comparator.comparing(provider -> !provider.origin().isBuiltIn()))
                .orElseThrow(() -> new InputException(
                        where,
                        "No installed bundle builds a detector from its channels.",
                        "Restore the bundle of spectrometers." + catalog.loadFailureNote()));
    }

    private static Tree.Mapping over(Optional<Tree> base, Tree.Mapping keys) {
        Map<String, Tree.Entry> merged = new LinkedHashMap<>(
                base.map(tree -> Overrides.spelledOut(tree).entries()).orElse(Map.of()));
        merged.putAll(keys.entries());
        return new Tree.Mapping(merged, keys.location());
    }

    private Choice slot(Kind kind, String name, Tree.Mapping keys) {
        Tree.Scalar id = modelOf(keys, name);
        return choice(catalog.require(kind.namespace(), id.text(), id.location()), name, keys, List.of(MODEL), null);
    }

    private List<Choice> sources(Tree tree, Tree.Mapping root) {
        List<Tree> items = tree.items(Scenario.SOURCES);
        if (items.size() > MAX_SOURCES) {
            throw new InputException(
                    tree.location(),
                    "There are " + items.size() + " sources; the limit is " + MAX_SOURCES + ".",
                    "Sum them in one table.");
        }
        Set<String> names = new HashSet<>();
        return items.stream()
                .flatMap(item -> faults.attempt(() -> source(Overrides.spelledOut(item), root, names)).stream())
                .toList();
    }

    private Choice source(Tree.Mapping keys, Tree.Mapping root, Set<String> names) {
        Tree.Scalar id = modelOf(keys, "A source");
        Provider provider = catalog.require(Kind.INJECTION.namespace(), id.text(), id.location());
        Tree.Scalar name = nameOf(keys, id, "a source");
        if (AnalysisReader.builtInForegrounds(catalog).contains(name.text())) {
            throw new InputException(
                    name.location(),
                    "'" + name.text() + "' cannot name a source: it is a foreground's name.",
                    "Give another name.");
        }
        if (!names.add(name.text())) {
            throw new InputException(
                    name.location(),
                    "Two sources are named '" + name.text() + "'.",
                    "Give each a name of its own, as in {model: " + id.text() + ", name: second}.");
        }
        if (provider.kind() != Kind.INJECTION) {
            return choice(provider, name.text(), keys, List.of(MODEL, NAME), null);
        }
        int known = faults.count();
        Choice source = choice(provider, name.text(), keys, List.of(MODEL, NAME, DEPOSITION), null);
        boolean sound = faults.count() == known;
        boolean followed = sound && source.needsTransport();
        Optional<Choice> own = keys.get(DEPOSITION)
                .flatMap(tree -> faults.attempt(() -> ownRecipe(source, Overrides.spelledOut(tree), root, followed)));
        if (followed && keys.get(DEPOSITION).isEmpty() && !isCommonRecipeATransport()) {
            own = Optional.of(Choice.recipeFor(source, catalog.requireTransport(keys.location())));
            if (root.get(DEPOSITION).isPresent()) {
                warnings.add(source.name() + " has a channel, so it goes through the recipe "
                        + own.get().provider().id() + ", and the scenario's deposition does not apply to it."
                        + " To use another recipe, give the source a deposition of its own.");
            }
        }
        boolean transported =
                own.map(recipe -> recipe.provider().followsParticles()).orElse(isCommonRecipeATransport());
        Choice ready = sound && transported ? source.withParticles() : source;
        return own.map(ready::withDeposition).orElse(ready);
    }

    private boolean isCommonRecipeATransport() {
        Choice common = slots.get(Kind.DEPOSITION);
        return common != null && common.provider().followsParticles();
    }

    /** Without a model, it changes the recipe that the source would otherwise get. */
    private Choice ownRecipe(Choice source, Tree.Mapping own, Tree.Mapping root, boolean followed) {
        Tree.Mapping keys = own;
        if (own.get(MODEL).isEmpty()) {
            Optional<Tree> common = root.get(DEPOSITION).map(recipe -> withModel(Kind.DEPOSITION, recipe));
            keys = followed && !isCommonRecipeATransport()
                    ? ofModel(own, catalog.requireTransport(own.location()))
                    : over(common.or(() -> defaults.get(DEPOSITION)), own);
        }
        Choice recipe = slot(Kind.DEPOSITION, source.name() + "." + DEPOSITION, keys);
        // Its places tell what it says itself from what it inherits.
        return new Choice(recipe.provider(), recipe.name(), recipe.parameters(), recipe.location(), own.places(), null);
    }

    /** An experiment or a foreground. */
    Choice named(Kind kind, Tree.Mapping keys) {
        Tree.Scalar id = modelOf(keys, "A " + kind);
        Provider provider = catalog.require(kind.namespace(), id.text(), id.location());
        return choice(provider, nameOf(keys, id, "a " + kind).text(), keys, List.of(MODEL, NAME), null);
    }

    private Tree.Scalar nameOf(Tree.Mapping keys, Tree.Scalar id, String what) {
        Tree.Scalar name = keys.get(NAME).map(tree -> tree.scalar(NAME)).orElse(id);
        Set<String> reserved = new TreeSet<>(RESERVED);
        catalog.sharedNuisances().forEach(nuisance -> reserved.add(nuisance.name()));
        if (sections.contains(name.text())
                || reserved.contains(name.text())
                || !VALID_NAME.matcher(name.text()).matches()) {
            throw new InputException(
                    name.location(),
                    "'" + name.text() + "' cannot name " + what + ".",
                    "Give another name: up to 100 characters, with no dot, and none of " + String.join(", ", sections)
                            + ", " + String.join(", ", reserved) + ".");
        }
        return name;
    }

    private Choice choice(
            Provider provider, String name, Tree.Mapping keys, List<String> otherKeys, @Nullable Choice deposition) {

        return new Choice(
                provider,
                name,
                parameters.read(provider.descriptor(), keys, name, otherKeys),
                keys.location(),
                keys.places(),
                deposition);
    }

    private static Tree.Scalar modelOf(Tree.Mapping keys, String what) {
        return keys.get(MODEL)
                .orElseThrow(() -> new InputException(
                        keys.location(), what + " has no model.", "Write its id, or {model: ID, KEY: VALUE, ...}."))
                .scalar(what + "'s model");
    }

    private List<Provider> outputs(Tree tree) {
        if (tree.items(OUTPUTS).isEmpty()) {
            throw new InputException(
                    tree.location(),
                    "outputs is empty, so there is nothing to compute.",
                    "Name one, or leave the key out.");
        }
        return tree.items(OUTPUTS).stream()
                .flatMap(item ->
                        faults
                                .attempt(() -> catalog.requireOutput(
                                        item.scalar("An output").text(), item.location()))
                                .stream())
                .distinct()
                .toList();
    }
}
