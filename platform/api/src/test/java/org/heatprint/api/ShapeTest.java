package org.heatprint.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeTest {
    /** ∫ xⁿ Δn dx by the trapezoid rule in ln x, which is exact to rounding for so smooth an integrand. */
    private static double moment(Shape shape, int power) {
        return IntStream.range(-300, 50)
                .mapToDouble(i -> Math.exp(0.1 * i))
                .map(x -> 0.1 * Math.pow(x, power + 1) * shape.occupation(x))
                .sum();
    }

    @Test
    void eachShapeCarriesUnitEnergyAtItsStatedAmplitude() {
        for (Shape shape : Shape.values()) {
            assertEquals(1, shape.amplitudePerEnergy() * moment(shape, 3) / (Math.pow(Math.PI, 4) / 15), 1e-10);
        }
        assertEquals(1.401, Shape.MU.amplitudePerEnergy(), 5e-4); // as rounded by Lucca et al. 2019
    }

    @Test
    void onlyTheTemperatureShiftAddsPhotons() {
        assertEquals(0, moment(Shape.Y, 2), 1e-10);
        assertEquals(0, moment(Shape.MU, 2), 1e-10);
        assertEquals(6 * 1.2020569032, moment(Shape.TEMPERATURE_SHIFT, 2), 1e-8);
    }

    @Test
    void yChangesSignAt217Gigahertz() {
        assertTrue(Shape.Y.intensity(217e9, 2.7255) < 0 && Shape.Y.intensity(218e9, 2.7255) > 0);
    }

    @Test
    void farInTheWienTailTheShapesVanishWithoutOverflow() {
        assertEquals(0, Shape.Y.occupation(2000));
    }
}
