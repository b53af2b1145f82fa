package org.heatprint.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The JSON result of a run. Paths into it have dots, as in {@code amplitudes.mu}. */
public record Result(JsonNode json) {
    public JsonNode get(String path) {
        return json.requiredAt("/" + path.replace('.', '/'));
    }

    public double number(String path) {
        assertTrue(get(path).isNumber(), path);
        return get(path).asDouble();
    }

    /** A number in an object whose keys have dots themselves. */
    public double number(String path, String key) {
        assertTrue(get(path).path(key).isNumber(), () -> key + " in " + get(path));
        return get(path).get(key).asDouble();
    }

    public double[] array(String path) {
        JsonNode array = get(path);
        return IntStream.range(0, array.size())
                .mapToDouble(i -> array.get(i).asDouble())
                .toArray();
    }

    /** An array at a value of its axis, by the cubic through the four nearest points. */
    public double at(String path, String axis, double value) {
        return interpolate(array(axis), array(path), value);
    }

    public double mu() {
        return number("amplitudes.mu");
    }

    public double y() {
        return number("amplitudes.y");
    }

    public double[] spectrum() {
        return array("spectrum.delta_I_Jy_sr");
    }

    public String warnings() {
        return get("warnings").isEmpty() ? "" : get("warnings").toString();
    }

    public static double interpolate(double[] x, double[] y, double at) {
        List<Integer> nearest = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(x[i] - at)))
                .limit(4)
                .toList();
        double sum = 0;
        for (int i : nearest) {
            double term = y[i];
            for (int j : nearest) {
                term *= i == j ? 1 : (at - x[j]) / (x[i] - x[j]);
            }
            sum += term;
        }
        return sum;
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    /** Two curves agree to a share of the first one's peak. */
    public static void assertClose(double[] expected, double[] actual, double ofPeak) {
        assertArrayEquals(
                expected,
                actual,
                ofPeak * Arrays.stream(expected).map(Math::abs).max().orElseThrow());
    }

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }
}
