package org.heatprint.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    private static double read(String text, String unit) {
        return Quantities.read(new Tree.Scalar(text, new Location("s.yaml", 3), Path.of("")), Unit.of(unit), "x");
    }

    @ParameterizedTest
    @CsvSource({
        "1d-9, 1, 1e-9",
        "−2., 1, -2",
        "010, 1, 10",
        "3Gyr, yr, 3e9",
        "1eV, meV, 1000",
        "100/Mpc, 1/kpc, 0.1",
        "2 1/Mpc, 1/Mpc, 2"
    })
    void readsWhatPhysicistsWrite(String text, String unit, double value) {
        assertEquals(value, read(text, unit), 1e-15 * Math.abs(value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN", ".inf", "1d", "5f", "0x10", "1,5", "1.2.3", "10^9", "1 000", "2*3", "1e999", "1e-999", "3 kg",
                "1e"
            })
    void refusesTheRestAtItsPlace(String text) {
        assertTrue(assertThrows(InputException.class, () -> read(text, "s"))
                .getMessage()
                .startsWith("s.yaml:3: x = " + text));
    }
}
