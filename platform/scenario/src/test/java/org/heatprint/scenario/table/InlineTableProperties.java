package org.heatprint.scenario.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Table;
import org.heatprint.scenario.TreeReader;

/** Inline tables: the numbers that were written or a clear input error, and never anything else. */
class InlineTableProperties {
    private static Table read(String yaml) {
        return InlineTable.read(TreeReader.yaml(yaml, new Location("s.yaml", 1), Path.of("")), "source.file");
    }

    @Provide
    Arbitrary<List<List<Double>>> twoColumns() {
        Arbitrary<Double> number = Arbitraries.oneOf(
                Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
                Arbitraries.integers().between(0, 3).map(whole -> (double) whole),
                Arbitraries.of(1.234, 1.5, 1000.0, -2.0));
        return Arbitraries.integers()
                .between(2, 30)
                .flatMap(rows -> number.list().ofSize(rows).list().ofSize(2));
    }

    @Property(seed = "1")
    void everyFormGivesEveryBitBack(
            @ForAll("twoColumns") List<List<Double>> columns, @ForAll @IntRange(max = 4) int form) {
        List<Double> z = columns.get(0);
        List<Double> rate = columns.get(1);
        String rows = IntStream.range(0, z.size())
                .mapToObj(i -> List.of(z.get(i), rate.get(i)).toString())
                .collect(Collectors.joining(", "));
        Table table = read(
                switch (form) {
                    case 0 -> "{z: " + z + ", Q: " + rate + "}";
                    case 1 -> "{1: " + z + ", 2: {values: " + rate + "}}";
                    case 2 -> "[[z, Q], " + rows + "]";
                    case 3 -> z.size() > 8 ? columns.toString() : "{z: " + z + ", 'Q, \"net\"': " + rate + "}";
                    default -> "[" + rows + "]";
                });
        for (int i = 0; i < 2; i++) {
            assertArrayEquals(
                    columns.get(i).stream().mapToDouble(value -> value).toArray(),
                    table.column(i).toArray(),
                    0);
        }
    }

    @Provide
    Arbitrary<String> nearlyTables() {
        Arbitrary<String> cell = Arbitraries.oneOf(
                Arbitraries.of("1", "2", "3.5", "-4e2"),
                Arbitraries.of("1", "2", "3.5", "-4e2"),
                Arbitraries.of(
                        "1e999", ".nan", "null", "z", "'#'", "'1,5'", "30 GHz", "[]", "{}", "\"a\\nb\"", "'\"'"));
        Arbitrary<String> heading =
                Arbitraries.of("z", "Q", "1", "2", "'# z'", "'nu [GHz]'", "'3 K'", "''", "nan", "\"a\\n1,2\"");
        return Arbitraries.integers().between(0, 4).flatMap(length -> {
            Arbitrary<String> list = cell.list().ofSize(length).map(List::toString);
            return Arbitraries.oneOf(
                    list.list().ofMaxSize(4).map(List::toString),
                    cell.list()
                            .ofMaxSize(3)
                            .map(List::toString)
                            .list()
                            .ofMaxSize(3)
                            .map(List::toString),
                    Combinators.combine(heading, Arbitraries.oneOf(list, list, cell))
                            .as((name, values) -> name + ": " + values)
                            .list()
                            .ofMaxSize(3)
                            .map(entries -> "{" + String.join(", ", entries) + "}"));
        });
    }

    @Property(seed = "2")
    void anythingIsFiniteNumbersOrAnErrorWithItsPlace(@ForAll("nearlyTables") String yaml) {
        try {
            TableProperties.assertFinite(read(yaml));
        } catch (InputException fault) {
            assertTrue(
                    String.valueOf(fault.getMessage()).matches("(?s)(s\\.yaml|source\\.file).*"), fault.getMessage());
        }
    }

    @Example
    void aFewShortListsMayBeRowsOrColumnsAndAreRefused() {
        InputException fault = assertThrows(InputException.class, () -> read("[[1, 2, 3], [4, 5, 6]]"));
        assertTrue(String.valueOf(fault.getMessage()).contains("rows or columns"));
    }

    /** Within the tests' heap of 256 MB. */
    @Example
    void theLargestIsReadAndAnyLargerIsRefused() {
        int rows = InlineTable.MOST_CELLS / 2;
        assertEquals(rows, read("[" + "[1, 2],".repeat(rows) + "]").rows());
        for (String tooLarge : List.of(
                "[" + "[1, 2],".repeat(rows + 1) + "]",
                "{z: [" + "1,".repeat(900_000) + "]}",
                "[&row [" + "1,".repeat(1000) + "]" + ", *row".repeat(100_000) + "]")) {
            InputException fault = assertThrows(InputException.class, () -> read(tooLarge));
            assertTrue(String.valueOf(fault.getMessage()).contains("file"), fault.getMessage());
        }
    }
}
