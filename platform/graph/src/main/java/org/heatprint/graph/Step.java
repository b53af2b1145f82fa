package org.heatprint.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.heatprint.api.Product;
import org.heatprint.internal.stages.IterativeNode;
import org.jspecify.annotations.Nullable;

/** One vertex of the graph: a provider to bind, or the gathering of all sources of one kind. */
public final class Step {
    /** Starts the label of each step that serves only an {@link IterativeNode}'s search. */
    static final String PRELIMINARY = "preliminary ";

    private final String label;
    private final @Nullable Choice choice;
    private final Map<Product<?>, Step> needs;
    private final boolean guess;
    private final @Nullable Plan pass;
    private final Map<Product<?>, Step> preliminaryNeeds;
    private final List<Step> inputs;
    private final Function<List<?>, Object> gather;
    private final Key key;

    private Step(
            String label,
            Choice choice,
            Map<Product<?>, Step> needs,
            boolean guess,
            @Nullable Plan pass,
            Map<Product<?>, Step> preliminaryNeeds) {
        this.label = label;
        this.choice = choice;
        this.needs = needs;
        this.guess = guess;
        this.pass = pass;
        this.preliminaryNeeds = preliminaryNeeds;
        List<Step> all = new ArrayList<>(needs.values());
        all.addAll(preliminaryNeeds.values());
        this.inputs = Collections.unmodifiableList(all);
        this.gather = values -> values;
        this.key = new Key(choice.provider(), choice.fingerprint(), keys(inputs));
    }

    /** Puts the products of other steps together under their names. */
    Step(String label, List<String> names, List<Step> members, Function<List<?>, Object> gather) {
        this.label = label;
        this.choice = null;
        this.needs = Map.of();
        this.guess = false;
        this.pass = null;
        this.preliminaryNeeds = Map.of();
        this.inputs = members;
        this.gather = gather;
        this.key = new Key(null, List.of(label, names), keys(members));
    }

    private static List<Key> keys(List<Step> steps) {
        List<Key> keys = new ArrayList<>(steps.size());
        for (Step step : steps) {
            keys.add(step.key);
        }
        return keys;
    }

    /** Binds a provider. */
    static Step binding(String label, Choice choice, Map<Product<?>, Step> needs) {
        return new Step(label, choice, needs, false, null, Map.of());
    }

    /** Takes an {@link IterativeNode}'s first guess. */
    static Step guessing(String label, Choice choice, Map<Product<?>, Step> needs) {
        return new Step(label, choice, needs, true, null, Map.of());
    }

    /** Lets an {@link IterativeNode} settle, from the products that a preliminary pass made of its guess. */
    static Step settling(
            String label, Choice choice, Map<Product<?>, Step> needs, Plan pass, Map<Product<?>, Step> fedBack) {
        return new Step(label, choice, needs, false, pass, fedBack);
    }

    /** Unique within a plan. */
    public String label() {
        return label;
    }

    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    public List<Step> inputs() {
        return inputs;
    }

    Map<Product<?>, Step> needs() {
        return needs;
    }

    boolean isPreliminary() {
        return label.startsWith(PRELIMINARY);
    }

    boolean isGuess() {
        return guess;
    }

    /** The preliminary pass that this step settles from. */
    Optional<Plan> pass() {
        return Optional.ofNullable(pass);
    }

    Map<Product<?>, Step> preliminaryNeeds() {
        return preliminaryNeeds;
    }

    Object gather(List<?> members) {
        return gather.apply(members);
    }

    Key key() {
        return key;
    }
}
