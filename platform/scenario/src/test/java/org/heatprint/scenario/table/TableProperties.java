package org.heatprint.scenario.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.heatprint.api.InputException;
import org.heatprint.api.Table;
import org.heatprint.scenario.TextFile;

/** Tables: the numbers that were written or a clear input error, and never anything else. */
class TableProperties {
    private static Table read(byte[] bytes) {
        return TableReader.read(TextFile.of(Path.of("t.csv"), bytes));
    }

    @Provide
    Arbitrary<byte[]> nearlyTables() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                                "1",
                                "2",
                                "3.5",
                                "1,5",
                                "1e999",
                                "-",
                                "d",
                                "\n",
                                "\n",
                                "\r",
                                " ",
                                "\t",
                                ",",
                                ";",
                                "|",
                                "\"",
                                "#",
                                "z",
                                "[GHz]",
                                "(",
                                "\n1 2\n3 4\n",
                                "\n1;2\n",
                                "\ufeff")
                        .list()
                        .ofMaxSize(25)
                        .map(parts -> String.join("", parts).getBytes(StandardCharsets.UTF_8)),
                Arbitraries.bytes().array(byte[].class).ofMaxSize(30));
    }

    @Property(seed = "1")
    void anyBytesAreFiniteNumbersOrAnErrorThatNamesTheFile(@ForAll("nearlyTables") byte[] bytes) {
        try {
            Table table = read(bytes);
            for (int column = 0; column < table.columns(); column++) {
                assertEquals(
                        table.rows(),
                        Arrays.stream(table.column(column).toArray())
                                .filter(Double::isFinite)
                                .count());
            }
        } catch (InputException fault) {
            assertTrue(fault.getMessage().contains("t.csv"), fault.getMessage());
        }
    }

    @Provide
    Arbitrary<List<Double>> columns() {
        return Arbitraries.doubles()
                .between(-1e6, 1e6)
                .ofScale(6)
                .list()
                .ofMinSize(2)
                .ofMaxSize(20);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(",", ", ", ";", "\t", "   ", " | ");
    }

    @Property(seed = "2")
    void whatIsWrittenIsReadBack(
            @ForAll("columns") List<Double> values,
            @ForAll("separators") String separator,
            @ForAll boolean header,
            @ForAll boolean windows) {
        String text = values.stream()
                .map(value -> "0.5" + separator + value)
                .collect(Collectors.joining(windows ? "\r\n" : "\n", header ? "z" + separator + "rate\n" : "", ""));
        if (windows && !separator.contains(",")) {
            text = text.replace('.', ',');
        }
        assertArrayEquals(
                values.stream().mapToDouble(value -> value).toArray(),
                read(text.getBytes(windows ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8))
                        .column(1)
                        .toArray());
    }
}
