package org.heatprint.injection.blackholes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatprint.api.Background;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.heatprint.background.CosmologyNode;
import org.junit.jupiter.api.Test;

class AccretionTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());

    private static double power(Parameter<String> key, String value, double electrons) {
        return new AccretingBlackHoles()
                .bind(Parameters.of(AccretingBlackHoles.FRACTION, 1.0, key, value), Inputs.of(PLANCK_2018))
                .power(new PlasmaState(PLANCK_2018).at(600).withGas(electrons, 1600));
    }

    @Test
    void bothGeometriesMatchAnIndependentCalculation() {
        // For 100 solar masses, to four digits. The spherical value is within 1.3% of HyRec-2's routine.
        assertEquals(1.727e-27, power(AccretingBlackHoles.GEOMETRY, "spherical", 1e-3), 1e-30);
        assertEquals(3.091e-23, power(AccretingBlackHoles.GEOMETRY, "disk", 1e-3), 2e-26);
    }

    @Test
    void theTwoIonizationLimitsAgreeInIonizedGasAndPartInNeutralGas() {
        assertEquals(
                power(AccretingBlackHoles.IONIZATION, "collisional", 1.08),
                power(AccretingBlackHoles.IONIZATION, "photo", 1));
        // Ali-Haïmoud and Kamionkowski's figures show two orders of magnitude; that calculation gives 190, to two
        // digits.
        assertEquals(
                190,
                power(AccretingBlackHoles.IONIZATION, "photo", 1e-3)
                        / power(AccretingBlackHoles.IONIZATION, "collisional", 1e-3),
                10);
    }
}
