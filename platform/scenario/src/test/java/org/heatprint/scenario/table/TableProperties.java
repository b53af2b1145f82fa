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
import org.heatprint.api.Column;
import org.heatprint.api.Columns;
import org.heatprint.api.InputException;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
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

    static void assertFinite(Table table) {
        for (int column = 0; column < table.columns(); column++) {
            assertEquals(
                    table.rows(),
                    Arrays.stream(table.column(column).toArray())
                            .filter(Double::isFinite)
                            .count());
        }
    }

    @Property(seed = "1")
    void anyBytesAreFiniteNumbersOrAnErrorThatNamesTheFile(@ForAll("nearlyTables") byte[] bytes) {
        try {
            assertFinite(read(bytes));
        } catch (InputException fault) {
            assertTrue(fault.getMessage().contains("t.csv"), fault.getMessage());
        }
    }

    @Provide
    Arbitrary<String> nearlyHeaders() {
        return Arbitraries.of(
                        "nu",
                        "noise",
                        "channel",
                        "Column 2",
                        "1",
                        "0",
                        "1e3",
                        "10^",
                        ":",
                        "=",
                        " in ",
                        "units",
                        "kJy/sr",
                        "GHz",
                        "K",
                        "log10",
                        "[",
                        "]",
                        "(",
                        ")",
                        "/",
                        "_",
                        "$",
                        "\\",
                        "%",
                        "\"",
                        " ",
                        " ",
                        "\t",
                        ",",
                        ",",
                        ";",
                        "|",
                        "\n",
                        "\n# ",
                        "\n# ",
                        "%ECSV",
                        "datatype:")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> bodies() {
        return Arbitraries.of(
                "\n30 4.5\n90 2\n", "\n30,4.5\n90,2\n", "\n0,30,4.5\n1,90,2\n2,95,2", "\nLF\t30\t4.5\nHF\t90\t2\tok");
    }

    /** A property with tries of its own keeps them in the fuzz profile, so this one has none. */
    @Property(seed = "3")
    void headersAreFuzzedToo(
            @ForAll("nearlyHeaders") String header, @ForAll("bodies") String body, @ForAll boolean commented) {
        anyHeaderGivesFiniteColumnsOrAnInputError(header, body, commented);
    }

    @Property(seed = "3", tries = 3000)
    void anyHeaderGivesFiniteColumnsOrAnInputError(
            @ForAll("nearlyHeaders") String header, @ForAll("bodies") String body, @ForAll boolean commented) {
        Column frequency = Column.of("the frequency", Unit.GHZ).named("nu");
        Column noise = Column.of("the noise", Unit.JY_PER_SR).named("noise");
        try {
            Table table = read(((commented ? "# " : "") + header + body).getBytes(StandardCharsets.UTF_8));
            table.unit(0);
            Columns columns = table.find(warning -> {}, frequency, noise);
            assertTrue(columns.found(frequency).number() != columns.found(noise).number());
            assertTrue(Arrays.stream(columns.get(noise).toArray()).allMatch(Double::isFinite));
        } catch (InputException fault) {
            assertTrue(fault.getMessage().startsWith("t.csv:"), fault.getMessage());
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
