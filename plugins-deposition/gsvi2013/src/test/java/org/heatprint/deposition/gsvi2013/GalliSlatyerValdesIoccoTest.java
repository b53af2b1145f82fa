package org.heatprint.deposition.gsvi2013;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatprint.api.Deposition;
import org.heatprint.api.DepositionModel;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.FixedInputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.junit.jupiter.api.Test;

class GalliSlatyerValdesIoccoTest {
    private static EnergyChannels split(double electrons) {
        EnergyChannels fractions = new EnergyChannels();
        recipe().split(new PlasmaState(null).withGas(electrons, 100), fractions);
        return fractions;
    }

    private static Deposition recipe() {
        return new GalliSlatyerValdesIocco().bind(Parameters.of(DepositionModel.F_EFF, 0.3), new FixedInputs());
    }

    @Test
    void isTableFiveAndLinearInTheLogarithmBetweenItsRows() {
        assertEquals(0.3383, split(0.01).heat(), 1e-12);
        assertEquals(0.0213, split(0.01).heliumIonization(), 1e-12);
        assertEquals((0.2383 + 0.1921) / 2, split(Math.sqrt(0.01 * 0.03)).lymanAlpha(), 1e-12);
        assertEquals(0.3508, split(1e-7).hydrogenIonization(), 1e-12);
        assertEquals(1, split(1.08).heat());
    }

    @Test
    void sumsToNearlyOneEverywhere() {
        for (double x = 1e-5; x < 1.2; x *= 1.05) {
            assertEquals(1, split(x).sum(), 0.02); // the published rows miss by up to 1.9%
        }
    }
}
