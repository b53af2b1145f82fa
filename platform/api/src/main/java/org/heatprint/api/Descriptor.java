package org.heatprint.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a provider says about itself. Validation, {@code describe} and the catalogue all derive from it. */
public final class Descriptor {
    private static final Pattern ID = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

    private final String id;
    private final String summary;
    private final Citation citation;
    private final List<Parameter<?>> parameters;
    private final List<Product<?>> needs;
    private final String validity;
    private final Map<String, String> refused;

    /** The id is what a scenario calls the provider; the summary is one line. */
    public Descriptor(String id, String summary, Citation citation, List<? extends Parameter<?>> parameters) {
        this(id, summary, citation, List.copyOf(parameters), List.of(), "", Map.of());
        if (!isValidId(id)) {
            throw new IllegalArgumentException(
                    "the id '" + id + "' must start with a letter and go on with letters, digits, '-' or '_'");
        }
        Set<String> names = new HashSet<>(Set.of("model", "name", "deposition"));
        for (Parameter<?> parameter : parameters) {
            if (!names.add(parameter.name())) {
                throw new IllegalArgumentException(
                        "the parameter name '" + parameter.name() + "' of " + id + " is reserved or used twice");
            }
        }
    }

    private Descriptor(
            String id,
            String summary,
            Citation citation,
            List<Parameter<?>> parameters,
            List<Product<?>> needs,
            String validity,
            Map<String, String> refused) {
        this.id = id;
        this.summary = summary;
        this.citation = citation;
        this.parameters = parameters;
        this.needs = needs;
        this.validity = validity;
        this.refused = refused;
    }

    /** Whether the text can be an id: a letter, then up to 63 letters, digits, hyphens or underscores. */
    public static boolean isValidId(String text) {
        return ID.matcher(text).matches();
    }

    /** Names the products that {@link Model#bind} reads. The background is always there. */
    public Descriptor needing(Product<?>... products) {
        return new Descriptor(id, summary, citation, parameters, List.of(products), validity, refused);
    }

    /** States where the model can be trusted. */
    public Descriptor valid(String where) {
        return new Descriptor(id, summary, citation, parameters, needs, where, refused);
    }

    /**
     * Names physics that the model lacks, and the keys that users may try for it. To give one is an error that says so.
     */
    public Descriptor lacking(String physics, String... keys) {
        Map<String, String> more = new HashMap<>(refused);
        List.of(keys).forEach(key -> more.put(key.toLowerCase(Locale.ROOT), physics));
        return new Descriptor(id, summary, citation, parameters, needs, validity, Map.copyOf(more));
    }

    /** The lacking physics that a key asks for, in any case. */
    public Optional<String> refusal(String key) {
        return Optional.ofNullable(refused.get(key.toLowerCase(Locale.ROOT)));
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public Citation citation() {
        return citation;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    public List<Product<?>> needs() {
        return needs;
    }

    public String validity() {
        return validity;
    }
}
