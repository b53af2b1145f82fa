package org.heatprint.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML and JSON through Jackson's streaming parsers, which know the line of each token. */
public final class TreeReader {
    /** The largest scenario or plugin definition. */
    public static final int MAX_BYTES = 2 << 20;

    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 200_000;

    private static final JsonFactory JSON = new JsonFactory();

    /** A value with an anchor, and how many values it holds: an alias counts for as many. */
    private record Anchored(Tree value, int size) {}

    private final Map<String, Anchored> anchors = new HashMap<>();

    private final JsonParser parser;
    private final Location start;
    private final Path base;
    private int values;

    private TreeReader(JsonParser parser, Location start, Path base) {
        this.parser = parser;
        this.start = start;
        this.base = base;
    }

    /** Reads a file: JSON if its name says so, and YAML otherwise. {@code named} is where the user asked for it. */
    public static Tree read(Path file, Location named) {
        return read(TextFile.read(file, MAX_BYTES, named));
    }

    public static Tree read(TextFile file) {
        Path base = file.folder();
        Location start = new Location(file.path().toString(), 1);
        boolean json = file.path().toString().toLowerCase(Locale.ROOT).endsWith(".json");
        return json ? json(file.text(), start, base) : yaml(file.text(), start, base);
    }

    public static Tree json(String text, Location start, Path base) {
        return parse(JSON, "JSON", text, start, base);
    }

    public static Tree yaml(String text, Location start, Path base) {
        return parse(AnchorParser.FACTORY, "YAML", text, start, base);
    }

    private static Tree parse(JsonFactory factory, String language, String text, Location start, Path base) {
        try (JsonParser parser = factory.createParser(new StringReader(text))) {
            TreeReader reader = new TreeReader(parser, start, base);
            Tree tree = parser.nextToken() == null ? Tree.Mapping.empty(start) : reader.value(0);
            if (parser.nextToken() != null
                    && parser.currentToken() != JsonToken.VALUE_NULL
                    && !parser.getText().isEmpty()) {
                throw new InputException(
                        reader.here(), "A second document starts here.", "Keep one in each file or line.");
            }
            return tree;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            String why = e.getOriginalMessage()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceAll(" \\((start marker|for \\w+ starting) at .*", "");
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                line = marked.getProblemMark().getLine() + 1;
                why = marked.getProblem()
                        + (marked.getContextMark() == null
                                ? ""
                                : ", " + marked.getContext() + " from line "
                                        + (marked.getContextMark().getLine() + 1));
            }
            throw new InputException(
                    at(start, line),
                    "This is not valid " + language + ": " + why + ".",
                    language.equals("YAML")
                            ? "Check the brackets, and that lines are indented with spaces and line up."
                            : "Check the brackets, commas and quotes.");
        } catch (IOException | IllegalStateException e) {
            throw new InputException(start, "This cannot be read as " + language + ": " + e.getMessage(), "");
        }
    }

    private Tree value(int depth) throws IOException {
        Optional<String> anchor = parser instanceof AnchorParser yaml ? yaml.anchor() : Optional.empty();
        if (anchor.isPresent() && ((AnchorParser) parser).isCurrentAlias()) {
            Anchored earlier = anchors.get(anchor.get());
            if (earlier == null) {
                throw new InputException(
                        here(),
                        "The alias *" + anchor.get() + " has no anchor before it.",
                        "Quote a value that starts with *.");
            }
            count(earlier.size, depth);
            return earlier.value;
        }
        int before = values;
        count(1, depth);
        Tree value = written(depth);
        anchor.ifPresent(name -> anchors.put(name, new Anchored(value, values - before)));
        return value;
    }

    private void count(int more, int depth) {
        values += more;
        if (depth > MAX_DEPTH || values > MAX_VALUES) {
            throw new InputException(
                    here(),
                    "The input has over " + MAX_DEPTH + " levels or " + MAX_VALUES
                            + " values, with its aliases written out.",
                    "Put long lists of numbers in a table file.");
        }
    }

    /** Under YAML's key {@code <<}, other maps give the keys that this one lacks. */
    private static Tree merged(Map<String, Tree.Entry> entries, Location location) {
        Tree.Entry merge = entries.remove("<<");
        for (Tree other : merge == null ? List.<Tree>of() : merge.value().items("<<")) {
            other.mapping("<<").entries().forEach(entries::putIfAbsent);
        }
        return new Tree.Mapping(entries, location);
    }

    private Tree written(int depth) throws IOException {
        Location location = here();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Tree> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Tree.Sequence(items, location);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Tree.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                Location place = here();
                parser.nextToken();
                Tree.Entry earlier = entries.put(key, new Tree.Entry(value(depth + 1), place, false));
                if (earlier != null) {
                    throw new InputException(
                            place,
                            "The key '" + key + "' is repeated; it is also at " + earlier.location() + ".",
                            "Keep one of the two.");
                }
            }
            return merged(entries, location);
        }
        if (token == null) {
            throw new InputException(location, "The input ends too early.", "Check the brackets.");
        }
        return new Tree.Scalar(
                token == JsonToken.VALUE_NULL ? "" : parser.getText(), location, base, token != JsonToken.VALUE_STRING);
    }

    private Location here() {
        return at(start, parser.currentTokenLocation().getLineNr());
    }

    private static Location at(Location start, int line) {
        return start.line() == 0 ? start : new Location(start.source(), start.line() + Math.max(line, 1) - 1);
    }
}
