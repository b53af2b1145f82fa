package org.heatprint.inference.jobs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatprint.api.report.Data;
import org.heatprint.scenario.TextFile;

/**
 * All that the result of a long run depends on.
 *
 * @param parts each under a name that the user knows, such as {@code dm-decay.fraction}
 */
public record Fingerprint(Map<String, String> parts) {

    private static final int MOST_NAMED = 5;
    private static final int LONGEST_VALUE = 60;

    public Fingerprint {
        parts = Collections.unmodifiableMap(new TreeMap<>(parts));
    }

    public String sha256() {
        return TextFile.sha256(Records.encode(stored()));
    }

    Data.Fields stored() {
        Map<String, Data> fields = new LinkedHashMap<>();
        parts.forEach((name, value) -> fields.put(name, new Data.Text(value)));
        return new Data.Fields(fields);
    }

    static Fingerprint restored(Data data) {
        Stored stored = Stored.of(data);
        return new Fingerprint(stored.fields().values().keySet().stream()
                .collect(Collectors.toMap(Function.identity(), stored::text)));
    }

    /** How it differs from an earlier one, in words. */
    public String changesSince(Fingerprint earlier) {
        List<String> changes = Stream.concat(earlier.parts.keySet().stream(), parts.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(parts.get(name), earlier.parts.get(name)))
                .map(name -> name + " was " + earlier.shown(name) + " and is now " + shown(name))
                .toList();
        return changes.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (changes.size() > MOST_NAMED ? "; and " + (changes.size() - MOST_NAMED) + " more" : "");
    }

    private String shown(String name) {
        String value = parts.getOrDefault(name, "absent");
        return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
    }
}
