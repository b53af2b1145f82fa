package org.heatprint.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatprint.api.Background;
import org.heatprint.api.Deposition;
import org.heatprint.api.Injection;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.InputException;
import org.heatprint.api.Named;
import org.heatprint.api.PhotonSource;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Kind;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.internal.stages.IterativeNode;

/** The graph for a scenario's outputs, wired before anything is computed. */
public final class Plan {
    private final Catalog catalog;
    private final Scenario scenario;
    private final List<Step> steps;
    /** What the labels start with: nothing, unless this wires a preliminary pass of another plan. */
    private final String prefix;
    /** The nodes that this pass is preliminary to, each as it is bound here. */
    private final Map<Provider, Choice> guessed;

    private final Map<Product<?>, Step> byProduct = new HashMap<>();
    /** The steps of the sources and their recipes, some of which serve twice. */
    private final Map<Choice, Step> shared = new IdentityHashMap<>();
    /** The products being resolved, outermost first. */
    private final List<Product<?>> path = new ArrayList<>();

    /**
     * Wires the graph.
     *
     * @throws InputException if a product has no provider, or needs itself
     */
    public Plan(Catalog catalog, Scenario scenario) {
        this(catalog, scenario, new ArrayList<>(), "", Map.of());
        for (Provider output : scenario.outputs()) {
            resolve(output.product().orElseThrow(), "The output " + output.id());
        }
    }

    private Plan(Catalog catalog, Scenario scenario, List<Step> steps, String prefix, Map<Provider, Choice> guessed) {
        this.catalog = catalog;
        this.scenario = scenario;
        this.steps = steps;
        this.prefix = prefix;
        this.guessed = guessed;
    }

    /** Wires some products, and then some providers by themselves, whatever the scenario's outputs are. */
    public static Plan of(Catalog catalog, Scenario scenario, List<Product<?>> products, List<Choice> choices) {
        Plan plan = new Plan(catalog, scenario, new ArrayList<>(), "", Map.of());
        products.forEach(product -> plan.resolve(product, "This command"));
        choices.forEach(choice -> plan.bind(choice.name(), choice));
        return plan;
    }

    /** The step of a provider that was wired by itself. */
    public Step stepOf(Choice choice) {
        return steps.stream()
                .filter(step -> !step.isPreliminary())
                .filter(step -> step.choice().filter(own -> own == choice).isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** Each after all that it needs. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Scenario scenario() {
        return scenario;
    }

    public Catalog catalog() {
        return catalog;
    }

    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        steps.forEach(step -> step.choice().ifPresent(choices::add));
        return choices;
    }

    public boolean includes(Product<?> product) {
        return byProduct.containsKey(product);
    }

    Optional<Step> maker(Product<?> product) {
        return Optional.ofNullable(byProduct.get(product));
    }

    /** A plan of its own for this preliminary pass, with its node bound to other parameters. Nothing is wired yet. */
    Plan repeatedWith(Choice node) {
        return new Plan(catalog, scenario, new ArrayList<>(), prefix, guessing(node));
    }

    /** Wires some products, and gives the step of each. */
    Map<Product<?>, Step> resolveAll(List<Product<?>> products, String user) {
        Map<Product<?>, Step> makers = new LinkedHashMap<>();
        products.forEach(product -> makers.put(product, resolve(product, user)));
        return makers;
    }

    private Map<Provider, Choice> guessing(Choice node) {
        Map<Provider, Choice> more = new IdentityHashMap<>(guessed);
        more.put(node.provider(), node);
        return more;
    }

    private Step resolve(Product<?> product, String user) {
        Step known = byProduct.get(product);
        if (known != null) {
            return known;
        }
        if (path.contains(product)) {
            String cycle = path.subList(path.indexOf(product), path.size()).stream()
                    .map(Product::name)
                    .collect(Collectors.joining(" → "));
            throw new InputException(
                    scenario.location(),
                    user + " needs " + product + ", which closes a cycle: " + cycle + " → " + product + ".",
                    "Take one of these needs out."
                            + " An injection model reads x_e and T_m from the plasma that it is given.");
        }
        path.add(product);
        Step step = Kind.behind(product)
                .map(kind -> kind.isSource() ? gather(kind, product) : bind(kind.toString(), scenario.slot(kind)))
                .orElseGet(() -> node(product, user));
        path.remove(product);
        byProduct.put(product, step);
        return step;
    }

    private Step node(Product<?> product, String user) {
        Provider maker = catalog.maker(product, scenario.location())
                .orElseThrow(() -> new InputException(
                        scenario.location(),
                        user + " needs the product '" + product + "', which no installed bundle provides.",
                        "Install the bundle that makes it." + catalog.loadFailureNote()));
        Choice choice = scenario.sections().stream()
                .filter(section -> section.provider() == maker)
                .findFirst()
                .orElseGet(() -> Choice.byDefault(maker, scenario.location()));
        return bind(product.name(), guessed.getOrDefault(maker, choice));
    }

    private Step bind(String label, Choice choice) {
        Provider provider = choice.provider();
        Map<Product<?>, Step> needs = new LinkedHashMap<>();
        if (!path.contains(Products.BACKGROUND)) {
            needs.put(Products.BACKGROUND, resolve(Products.BACKGROUND, provider.toString()));
        }
        needs.putAll(resolveAll(
                Guard.call(choice, () -> List.copyOf(provider.model().needs(choice.parameters()))),
                provider.toString()));
        List<Product<?>> fedBack = provider.model() instanceof IterativeNode<?> node
                ? Guard.call(choice, () -> List.copyOf(node.preliminaryNeeds(choice.parameters())))
                : List.of();
        if (fedBack.isEmpty()) {
            return add(Step.binding(prefix + label, choice, needs));
        }
        if (guessed.containsKey(provider)) {
            return add(Step.guessing(prefix + label, choice, needs));
        }
        Plan pass = new Plan(catalog, scenario, steps, unusedPrefix(), guessing(choice));
        return add(Step.settling(prefix + label, choice, needs, pass, pass.resolveAll(fedBack, provider.toString())));
    }

    /** Labels are unique, however many preliminary passes a plan has. */
    private String unusedPrefix() {
        String next = prefix + Step.PRELIMINARY;
        return steps.stream().anyMatch(step -> step.label().startsWith(next)) ? next + steps.size() + " " : next;
    }

    private Step gather(Kind kind, Product<?> product) {
        if (kind == Kind.INJECTION) {
            return gatherInjections(product);
        }
        List<Choice> sources = scenario.sources(kind);
        List<String> names = sources.stream().map(Choice::name).toList();
        List<Step> members = sources.stream().map(this::source).toList();
        return add(new Step(
                prefix + product.name(),
                names,
                members,
                values -> IntStream.range(0, names.size())
                        .mapToObj(i -> new Named<>(names.get(i), values.get(i)))
                        .toList()));
    }

    /** Each source with its recipe, and then the background. A photon source joins them if it hands photons over. */
    private Step gatherInjections(Product<?> product) {
        List<Choice> sources = new ArrayList<>(scenario.sources(Kind.INJECTION));
        scenario.sources(Kind.PHOTON_SOURCE).stream()
                .filter(Choice::needsTransport)
                .forEach(sources::add);
        List<String> names = sources.stream().map(Choice::name).toList();
        List<Step> members = new ArrayList<>();
        for (Choice source : sources) {
            Choice recipe = recipeOf(source);
            members.add(source(source));
            members.add(once(recipe.name(), recipe));
        }
        if (!sources.isEmpty()) {
            members.add(resolve(Products.BACKGROUND, "An injection"));
        }
        return add(new Step(
                prefix + product.name(),
                names,
                members,
                values -> IntStream.range(0, names.size())
                        .mapToObj(i -> new Injection(
                                names.get(i),
                                values.get(2 * i) instanceof PhotonSource photons
                                        ? photons.hardPhotons((Background) values.get(2 * names.size()))
                                        : (InjectionRate) values.get(2 * i),
                                (Deposition) values.get(2 * i + 1)))
                        .toList()));
    }

    /** Its own; or the scenario's, unless that would not follow particles which are to be followed. */
    private Choice recipeOf(Choice source) {
        Choice own = source.deposition();
        if (own != null) {
            return own;
        }
        Choice common = scenario.slots().get(Kind.DEPOSITION);
        if (!source.needsTransport() || (common != null && common.provider().followsParticles())) {
            return scenario.slot(Kind.DEPOSITION);
        }
        return Choice.recipeFor(source, catalog.requireTransport(source.location()));
    }

    private Step source(Choice source) {
        return once(Scenario.SOURCES + "." + source.name(), source);
    }

    private Step once(String label, Choice choice) {
        Step step = shared.get(choice);
        if (step == null) {
            step = bind(label, choice);
            shared.put(choice, step);
        }
        return step;
    }

    private Step add(Step step) {
        steps.add(step);
        return step;
    }
}
