package org.heatprint.injection.blackholes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.heatprint.api.Background;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.heatprint.background.CosmologyNode;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.PanelCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaporationTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());

    private static InjectionRate rate(Parameters p) {
        return new EvaporatingBlackHoles().bind(p.with(EvaporatingBlackHoles.FRACTION, 1.0), Inputs.of(PLANCK_2018));
    }

    /** The share of the holes' initial mass that is emitted in each second. */
    private static double perSecond(InjectionRate rate, double z) {
        return rate.power(new PlasmaState(PLANCK_2018).at(z)) / PLANCK_2018.cdmEnergyDensity(z);
    }

    private static double emittedShare(InjectionRate rate) {
        double top = Math.log(1e14);
        return PanelCurve.of(
                        s -> perSecond(rate, Math.expm1(s)) / PLANCK_2018.hubble(Math.expm1(s)),
                        Grids.redshiftBreaks(0, top, rate.features()),
                        0.125,
                        "rate")
                .integral(0, top);
    }

    @ParameterizedTest
    @CsvSource({
        "1e11, 14.00, 0.550, 4.411e5",
        "1e13, 10.46, 0.552, 5.770e11",
        "3e13, 6.956, 0.6565, 2.022e13",
        "1e14, 2.582, 0.657, 2.100e15",
        "5e14, 1.825, 0.517, 3.981e17",
        "1e18, 1.002, 0.120, 6.213e27"
    })
    void speciesAndLifetimesMatchAnIndependentQuadratureOfThePapersTable(
            double grams, double species, double share, double life) {
        // Those values have four digits, and three for f_em. At 3e13 g it is worked by hand from F, with q = 0.6705.
        assertEquals(species, HawkingEmission.species(grams / 1e3), 5e-4 * species);
        assertEquals(share, HawkingEmission.electromagneticShare(grams / 1e3), 5e-4);
        assertEquals(life, Evaporation.ELECTROMAGNETIC.life(grams / 1e3), 3e-4 * life);
    }

    @Test
    void withItsNeutrinosAHoleEmitsItsWholeMassFlashIncluded() {
        Evaporation everything = new Evaporation(mass -> 1);
        for (double grams : new double[] {1e9, 1e11, 3e13, 4e14}) {
            assertEquals(
                    1, emittedShare(EvaporatingBlackHoles.single(everything, grams / 1e3, 0, 1, PLANCK_2018)), 1e-4);
        }
    }

    @Test
    void aHotHoleFollowsTheClosedFormAndThenShinesNoMore() {
        // With F and f_em constant, M = M₀ (1 − t/τ)^(1/3). Between 1e9 g and half of that, F changes by 3e-4.
        InjectionRate rate = rate(Parameters.of(EvaporatingBlackHoles.MASS, 1e9));
        double life = 1e27 / (3 * 5.34e25 * HawkingEmission.species(0.7e6));
        double expected = 0.55 / (3 * life) * Math.pow(0.5, -2.0 / 3);
        assertEquals(expected, perSecond(rate, PLANCK_2018.redshift(life / 2)), 1e-3 * expected);
        assertEquals(0, perSecond(rate, PLANCK_2018.redshift(1.01 * life)));
    }

    @Test
    void aLongLivedHoleKeepsItsFirstRateToAllDigits() {
        double expected = 0.120 / (3 * 6.213e27); // F and f_em are nearly constant for so cold a hole
        InjectionRate rate = rate(Parameters.of(EvaporatingBlackHoles.MASS, 1e18));
        assertEquals(expected, perSecond(rate, 0), 0.03 * expected); // the lifetime averages 1/F, which is 2% lower
        assertEquals(1, perSecond(rate, 1e8) / perSecond(rate, 0), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"log-normal, 0.001", "log-normal, 0.5", "log-normal-number, 0.3", "critical-collapse,"})
    void aPopulationOfHotHolesEmitsFiftyFivePerCentOfItsMass(String shape, Double width) {
        Parameters p = Parameters.of(EvaporatingBlackHoles.MASS, 2e11, EvaporatingBlackHoles.MASS_FUNCTION, shape);
        assertEquals(
                0.55,
                emittedShare(rate(width == null ? p : p.with(EvaporatingBlackHoles.WIDTH, width))),
                1e-4); // the table's tolerance
    }

    @Test
    void aFlatMassFunctionShinesAsOneOverTimeWithoutSpikes() {
        // With ψ = 1/ln(M₂/M₁) and τ ∝ M³, a mass of ψ/3 goes in each e-fold of time. F changes by 1% over these
        // masses.
        InjectionRate rate =
                rate(Parameters.of(EvaporatingBlackHoles.MASS_FUNCTION, "power-law", EvaporatingBlackHoles.INDEX, 0.0)
                        .with(EvaporatingBlackHoles.MASS_MIN, 1e8)
                        .with(EvaporatingBlackHoles.MASS_MAX, 1e12));
        double expected = 0.55 / (3 * Math.log(1e4));
        double last = perSecond(rate, PLANCK_2018.redshift(1));
        for (double t = 1; t < 300; t *= 1.003) {
            double perEFold = t * perSecond(rate, PLANCK_2018.redshift(t));
            assertEquals(expected, perEFold, 0.01 * expected);
            assertEquals(1, perEFold / last, 2e-5);
            last = perEFold;
        }
    }

    @Test
    void aKeyThatTheMassFunctionDoesNotUseIsRefused() {
        assertEquals(
                Optional.of("width"),
                assertThrows(InputException.class, () -> rate(Parameters.of(EvaporatingBlackHoles.WIDTH, 1.0)))
                        .parameter());
    }
}
