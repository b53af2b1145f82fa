package org.heatprint.deposition.pf2005;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatprint.api.Deposition;
import org.heatprint.api.DepositionModel;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.heatprint.background.CosmologyNode;
import org.junit.jupiter.api.Test;

class PadmanabhanFinkbeinerTest {
    private static EnergyChannels split(double electrons) {
        EnergyChannels fractions = new EnergyChannels();
        recipe().split(new PlasmaState(null).withGas(electrons, 100), fractions);
        return fractions;
    }

    private static Deposition recipe() {
        return new PadmanabhanFinkbeiner()
                .bind(
                        Parameters.of(DepositionModel.F_EFF, 0.3),
                        Inputs.of(CosmologyNode.background(Parameters.none())));
    }

    @Test
    void stillIonizesUntilHeliumHasLostAnElectronAndSumsToOne() {
        assertEquals((1 - 1 / 1.081885) / 3, split(1).hydrogenIonization(), 1e-6); // f_He to six digits
        assertEquals(1, split(1.09).heat());
        assertEquals(1, split(0).sum(), 1e-15);
    }
}
