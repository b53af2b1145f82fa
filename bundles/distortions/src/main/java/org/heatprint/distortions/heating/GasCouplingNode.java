package org.heatprint.distortions.heating;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.GasCoupling;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.UniformCubic;
import org.osgi.service.component.annotations.Component;

/**
 * Heat in the gas leaves by Compton scattering, at the rate Γ = 8σ_T ρ_γ x_e/(3 m_e c N) with N = 1 + f_He + x_e, or is
 * lost to the expansion. The equation for T_m is linear, so its adjoint gives the share w that the photons ever get:
 * d(Nw)/dln(1+z) = NΓ/H − (1 + Γ/H) Nw, from w = 0 today. The y that results is ∫ k_B (T_m − T_γ)/m_e c² dτ exactly.
 * Atomic cooling is one more loss, at the rate that takes its power from the gas's excess over T_γ.
 */
@Component(service = Node.class)
public final class GasCouplingNode implements Node<GasCoupling> {
    private static final double COMPTON = 8 * THOMSON_CROSS_SECTION / (3 * ELECTRON_MASS * SPEED_OF_LIGHT);
    /** In ln(1+z). */
    private static final double STEP = 0.0125;
    /** Before this, at T_γ = 6000 K, under 1e-6 of the heat is lost. */
    private static final double COUPLED_TEMPERATURE = 6000;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "gas-coupling",
                        "The share of the gas's heat that Compton scattering passes to the photons",
                        Citation.NONE,
                        List.of())
                .needing(Products.THERMAL_HISTORY);
    }

    @Override
    public Product<GasCoupling> product() {
        return Products.GAS_COUPLING;
    }

    @Override
    public GasCoupling bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        ThermalHistory history = inputs.get(Products.THERMAL_HISTORY);
        double coupled = COUPLED_TEMPERATURE / background.cosmology().cmbTemperature();
        double[] shares = new double[(int) (Math.log(coupled) / STEP) + 3];
        DoubleUnaryOperator cooling = history.atomicCooling().orElse(z -> 0);
        double passed = 0; // Nw
        double lastRate = 0;
        double lastSteady = 0;
        for (int i = 0; i < shares.length; i++) {
            double z = Math.exp(i * STEP) - 1;
            double electrons = history.electronFraction(z);
            double particles = 1 + background.heliumToHydrogen() + electrons;
            double radiated = radiatedRate(background, history, z, cooling.applyAsDouble(z)) / particles;
            double rate = 1
                    + COMPTON * background.photonEnergyDensity(z) * electrons / (particles * background.hubble(z))
                    + radiated;
            double steady = particles * (1 - (1 + radiated) / rate);
            if (i > 0) {
                // Exact for a constant rate and a steady value that changes linearly, however stiff.
                double decay = STEP * (rate + lastRate) / 2;
                double lag = (steady - lastSteady) / decay;
                passed = steady - lag + (passed - lastSteady + lag) * Math.exp(-decay);
            }
            shares[i] = passed / particles;
            lastRate = rate;
            lastSteady = steady;
        }
        UniformCubic table = new UniformCubic(0, STEP, shares);
        return z -> 1 + z > coupled ? 1 : table.at(Math.log(1 + z));
    }

    /** NΓ/H for atomic cooling. */
    private static double radiatedRate(Background background, ThermalHistory history, double z, double power) {
        if (power == 0) {
            return 0;
        }
        double excess = history.matterTemperature(z) - background.photonTemperature(z);
        return excess > 0
                ? power / (1.5 * BOLTZMANN * excess * background.hydrogenDensity(z) * background.hubble(z))
                : 0;
    }
}
