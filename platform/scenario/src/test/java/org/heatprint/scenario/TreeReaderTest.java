package org.heatprint.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeReaderTest {
    private static Tree yaml(String text) {
        return TreeReader.yaml(text, new Location("s.yaml", 1), Path.of(""));
    }

    @Test
    void anchorsAndMergesAreFollowed() {
        Tree.Mapping root =
                yaml("n: &n 1e3\na: &base {x: *n, y: 2}\nb: {<<: *base, y: *n}").mapping("");
        Tree.Mapping b = root.get("b").orElseThrow().mapping("");
        assertEquals("1e3", b.get("x").orElseThrow().scalar("").text());
        assertEquals("1e3", b.get("y").orElseThrow().scalar("").text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: 1/b: 2/a: 3|3|repeated",
                "a: 1/b: [1, 2/c: 3|3|not valid YAML",
                "a:/\tb: 1|2|not valid YAML",
                "a: 1/---/a: 2|3|second document",
                "a: 1/b: *nowhere|2|nowhere"
            })
    void aFaultNamesItsLine(String text, int line, String cause) {
        String message = assertThrows(InputException.class, () -> yaml(text.replace('/', '\n')))
                .getMessage();
        assertTrue(message.startsWith("s.yaml:" + line + ": ") && message.contains(cause), message);
    }

    @Test
    void endlessNestingAndExplodingAliasesAreRefused() {
        assertThrows(InputException.class, () -> yaml("[".repeat(10_000)));
        String laughs = "a0: &a0 [x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n")
                        .collect(Collectors.joining());
        assertThrows(InputException.class, () -> yaml(laughs));
    }
}
