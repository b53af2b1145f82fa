package org.heatprint.deposition.ck2004;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatprint.api.Deposition;
import org.heatprint.api.DepositionModel;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.FixedInputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.junit.jupiter.api.Test;

class ChenKamionkowskiTest {
    private static EnergyChannels split(double electrons) {
        EnergyChannels fractions = new EnergyChannels();
        recipe().split(new PlasmaState(null).withGas(electrons, 100), fractions);
        return fractions;
    }

    private static Deposition recipe() {
        return new ChenKamionkowski().bind(Parameters.of(DepositionModel.F_EFF, 0.3), new FixedInputs());
    }

    @Test
    void neutralGasSharesInThirdsAndIonizedGasOnlyHeats() {
        assertEquals(1.0 / 3, split(0).hydrogenIonization(), 1e-15);
        assertEquals(1.0 / 6, split(0.5).lymanAlpha(), 1e-15);
        assertEquals(2.0 / 3, split(0.5).heat(), 1e-15);
        assertEquals(1, split(1.16).heat());
        assertEquals(1, split(1.16).sum());
        assertEquals(0.3, recipe().efficiency(null));
    }
}
