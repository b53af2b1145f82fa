package org.heatprint.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.heatprint.api.Product;
import org.jspecify.annotations.Nullable;

/** One vertex of the graph: a provider to bind, or the gathering of all sources of one kind. */
public final class Step {
    /** Starts the label of each step that serves only to find the background. */
    static final String PRELIMINARY = "preliminary ";

    private final String label;
    private final @Nullable Choice choice;
    private final Map<Product<?>, Step> needs;
    private final List<Step> inputs;
    private final Function<List<?>, Object> gather;
    private final Key key;

    /** Binds a provider. */
    Step(String label, Choice choice, Map<Product<?>, Step> needs) {
        this.label = label;
        this.choice = choice;
        this.needs = needs;
        this.inputs = List.copyOf(needs.values());
        this.gather = values -> values;
        this.key = new Key(
                choice.provider(),
                choice.fingerprint(),
                inputs.stream().map(Step::key).toList());
    }

    /** Puts the products of other steps together under their names. */
    Step(String label, List<String> names, List<Step> members, Function<List<?>, Object> gather) {
        this.label = label;
        this.choice = null;
        this.needs = Map.of();
        this.inputs = members;
        this.gather = gather;
        this.key = new Key(
                null, List.of(label, names), members.stream().map(Step::key).toList());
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

    Object gather(List<?> members) {
        return gather.apply(members);
    }

    Key key() {
        return key;
    }
}
