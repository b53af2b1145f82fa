package org.heatprint.injection.late;

import java.util.Arrays;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.SpecialFunctions;

/**
 * One Thomson scattering of the CMB by a moving, relativistic Maxwell gas, per unit of optical depth in the CMB's
 * frame:
 * Δn = ∫dp dμ dμ′ W (1 − bμ) ½[1 + ½P₂(μ_r)P₂(μ′)] [n(x (1 + bμ′)/(1 + bμ_r)) − n(x)]. An electron has momentum p,
 * speed
 * b and direction μ to the outgoing photon; μ_r and μ′ are the photon's directions in its frame, after and before.
 */
final class ScatteringKernel {
    private static final int INCOMING = 12;
    /** Electrons are followed up to this kinetic energy in the gas, over k_B T_e. */
    private static final double TAIL = 30;

    private final double theta;
    private final double beta;
    private final double cosine;
    private final double[] ratios;
    private final double[] weights;

    ScatteringKernel(double theta, double beta, double cosine) {
        this.theta = theta;
        this.beta = beta;
        this.cosine = cosine;
        double thermal = Math.sqrt(Math.pow(1 + TAIL * theta, 2) - 1);
        // Gas that moves faster than its electrons is a narrow beam, so only its part of (p, μ) is sampled, and more
        // finely.
        boolean beam = beta > 0.1 * thermal;
        double lowest = Math.max(0, beta - 1.01 * thermal);
        double highest = thermal + 1.01 * beta * (1 + TAIL * theta);
        double opening = lowest > 0 ? Math.asin(1.01 * thermal / beta) : Math.PI;
        double backmost = Math.cos(Math.min(Math.PI, Math.acos(cosine) + opening));
        double foremost = Math.cos(Math.max(0, Math.acos(cosine) - opening));
        GaussRule momenta = GaussRule.of(beam ? 40 : 24);
        GaussRule directions = GaussRule.of(beam ? 48 : 12);
        GaussRule incoming = GaussRule.of(INCOMING);
        ratios = new double[momenta.size() * directions.size() * INCOMING];
        weights = new double[ratios.length];
        double norm = 2 * lorentz() * theta * SpecialFunctions.scaledBesselK2(1 / theta);
        int n = 0;
        for (int i = 0; i < momenta.size(); i++) {
            double p = lowest + (highest - lowest) * momenta.node(i);
            double b = p / Math.sqrt(1 + p * p);
            for (int j = 0; j < directions.size(); j++) {
                double mu = backmost + (foremost - backmost) * directions.node(j);
                double electrons = (highest - lowest)
                        * momenta.weight(i)
                        * (foremost - backmost)
                        * directions.weight(j)
                        * distribution(p, mu)
                        / norm;
                double outgoing = (mu - b) / (1 - b * mu);
                for (int k = 0; k < INCOMING; k++, n++) {
                    double before = 2 * incoming.node(k) - 1;
                    ratios[n] = (1 + b * before) / (1 + b * outgoing);
                    weights[n] = electrons
                            * (1 - b * mu)
                            * incoming.weight(k)
                            * (1 + legendre2(outgoing) * legendre2(before) / 2);
                }
            }
        }
    }

    /** Δn at x = hν/k_B T_cmb. */
    double change(double x) {
        double unscattered = planck(x);
        double sum = 0;
        for (int n = 0; n < ratios.length; n++) {
            sum += weights[n] * (planck(x * ratios[n]) - unscattered);
        }
        return sum;
    }

    /** The chance of scattering per unit of depth, which is 1 − β cos ϑ if the quadrature has caught every electron. */
    double scatterings() {
        return Arrays.stream(weights).sum();
    }

    /** p² exp(−Γ(γ − βpμ cos ϑ)/θ) I₀(Γβp sin ϑ √(1 − μ²)/θ), times the e^(1/θ) that scales K₂. */
    private double distribution(double p, double mu) {
        double sideways = lorentz() * beta * p * Math.sqrt((1 - cosine * cosine) * (1 - mu * mu)) / theta;
        double kinetic = lorentz() * (Math.sqrt(1 + p * p) - beta * p * mu * cosine) - 1;
        return p * p * Math.exp(sideways - kinetic / theta) * SpecialFunctions.scaledBesselI0(sideways);
    }

    private double lorentz() {
        return 1 / Math.sqrt(1 - beta * beta);
    }

    private static double legendre2(double mu) {
        return (3 * mu * mu - 1) / 2;
    }

    private static double planck(double x) {
        return 1 / (x < 0.1 ? Math.expm1(x) : Math.exp(x) - 1);
    }
}
