package org.heatprint.injection.blackholes;

import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.FINE_STRUCTURE;
import static org.heatprint.api.Constants.GRAVITATION;
import static org.heatprint.api.Constants.PROTON_MASS;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.heatprint.api.Plasma;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.UniformCubic;

/**
 * Bondi flow with Compton drag and cooling, shining by free-free emission (Ali-Haïmoud and Kamionkowski 2017,
 * arXiv:1612.05644): L = α Θ J(Θ) (m_e/m_p) (Ṁc²)²/L_E, averaged over the streaming speed u, with v² = v_B² + u².
 */
final class SphericalAccretion implements ToDoubleFunction<Plasma> {
    private static final double MASS_RATIO = PROTON_MASS / ELECTRON_MASS;
    private static final double ADIABATIC = Math.pow(0.6, 1.5) / 4;
    private static final double ISOTHERMAL = Math.exp(1.5) / 4;

    // The average is taken at every step of recombination, so its factors are tabulated in the logarithm.
    private static final LogTable DRAG = LogTable.of(SphericalAccretion::dragFactor);
    private static final LogTable COOLING = LogTable.of(SphericalAccretion::coolingEigenvalue);
    private static final LogTable INNER_HEAT = LogTable.of(SphericalAccretion::innerHeat);
    private static final LogTable RADIANCE = LogTable.of(SphericalAccretion::radiance);

    /** (u/v_rms)². Slow holes shine most, so the nodes are in ln u, from 0.001 to 5. */
    private static final double[] SPEEDS_SQUARED = new double[48];

    private static final double[] WEIGHTS = new double[SPEEDS_SQUARED.length];

    static {
        GaussRule rule = GaussRule.of(WEIGHTS.length);
        double span = Math.log(5 / 0.001);
        for (int i = 0; i < WEIGHTS.length; i++) {
            double u = 0.001 * Math.exp(span * rule.node(i));
            SPEEDS_SQUARED[i] = u * u;
            WEIGHTS[i] = span * rule.weight(i) * Math.sqrt(54 / Math.PI) * u * u * u * Math.exp(-1.5 * u * u);
        }
    }

    /** ln f against ln of its argument. Beyond the table each of these functions is a power law. */
    private record LogTable(UniformCubic values) {
        private static final double REACH = 40;
        private static final double STEP = 0.05;

        static LogTable of(DoubleUnaryOperator function) {
            return new LogTable(UniformCubic.of(
                    -REACH, STEP, (int) (2 * REACH / STEP) + 1, u -> Math.log(function.applyAsDouble(Math.exp(u)))));
        }

        double at(double u) {
            double end = Math.copySign(REACH, u);
            return Math.abs(u) <= REACH
                    ? values.at(u)
                    : values.at(end) + (u - end) * (values.at(end) - values.at(end / 2)) / (end / 2);
        }
    }

    private final Bondi hole;
    private final double ionizationPower;

    SphericalAccretion(Bondi hole, boolean photoionized) {
        this.hole = hole;
        this.ionizationPower = photoionized ? -1 : 7;
    }

    /** L, in W. */
    @Override
    public double applyAsDouble(Plasma plasma) {
        double x = Bondi.ionized(plasma);
        double thermal = Bondi.thermalSpeedSquared(plasma);
        double streaming = Bondi.streamingSpeed(plasma);
        // Drag b = 4xσ_T ρ_γ GM/(3 m_p c v³), cooling γ = 2b (m_p/m_e)/(1 + x), and Y = ((1 + x)/2)^n (m_p/m_e) ×
        // innerHeat(γ).
        double logDragTimesCube = Math.log(4
                * x
                * THOMSON_CROSS_SECTION
                * hole.background().photonEnergyDensity(plasma.z())
                * GRAVITATION
                * hole.mass()
                / (3 * PROTON_MASS * SPEED_OF_LIGHT));
        double logCoolingOverDrag = Math.log(2 * MASS_RATIO / (1 + x));
        double logY = ionizationPower * Math.log((1 + x) / 2) + Math.log(MASS_RATIO);
        double mean = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            double logCube = 1.5 * Math.log(thermal + streaming * streaming * SPEEDS_SQUARED[i]);
            double logDrag = logDragTimesCube - logCube;
            double logCooling = logDrag + logCoolingOverDrag;
            double logEigenvalue = COOLING.at(logCooling) + DRAG.at(logDrag);
            mean += WEIGHTS[i]
                    * Math.exp(2 * (logEigenvalue - logCube) + RADIANCE.at(logY + INNER_HEAT.at(logCooling)));
        }
        double inflow = hole.inflow(plasma);
        return FINE_STRUCTURE / MASS_RATIO * inflow * inflow * mean / hole.eddington();
    }

    /** λ without drag, from adiabatic to isothermal as the cooling γ grows. */
    private static double coolingEigenvalue(double gamma) {
        return ADIABATIC + (ISOTHERMAL - ADIABATIC) * Math.pow(gamma * gamma / (88 + gamma * gamma), 0.22);
    }

    /** What the drag b multiplies λ by. */
    private static double dragFactor(double b) {
        return Math.exp(4.5 / (3 + Math.pow(b, 0.75))) / (ISOTHERMAL * Math.pow(1 + Math.sqrt(1 + b), 2));
    }

    /** (τ/4)(1 − 2.5τ)^(1/3), with τ = 1.5/(5 + γ^(2/3)). */
    private static double innerHeat(double gamma) {
        double tau = 1.5 / (5 + Math.cbrt(gamma * gamma));
        return tau / 4 * Math.cbrt(1 - 2.5 * tau);
    }

    /** Θ J(Θ), where Θ = Y/(1 + Y/0.27)^(1/3) is k_B T/m_e c² at the horizon. */
    private static double radiance(double y) {
        double theta = y / Math.cbrt(1 + y / 0.27);
        return theta
                * (theta < 1
                        ? 4 / Math.PI * Math.sqrt(2 / (Math.PI * theta)) * (1 + 5.5 * Math.pow(theta, 1.25))
                        : 27 / (2 * Math.PI) * (Math.log(1.1229 * theta + 0.08) + 4.0 / 3));
    }
}
