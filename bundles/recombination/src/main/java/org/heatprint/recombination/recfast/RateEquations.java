package org.heatprint.recombination.recfast;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.ELECTRON_MASS;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.api.Constants.THOMSON_CROSS_SECTION;

import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.Reionization;
import org.heatprint.numerics.StiffSystem;

/**
 * The equations for x_H, T_m and x_He in ln a. Each ionized share x is carried as ln(x/(1 − x)), and T_m as
 * ln(T_m/T_γ): no injection can then push them out of bounds, and a tiny neutral share keeps its digits.
 */
final class RateEquations implements StiffSystem {
    static final int HYDROGEN = 0;
    static final int TEMPERATURE = 1;
    static final int HELIUM = 2;

    /** 8σ_T/3m_e c, which times ρ_γ is the rate of Compton heating for each free electron. */
    static final double COMPTON = 8 * THOMSON_CROSS_SECTION / (3 * ELECTRON_MASS * SPEED_OF_LIGHT);

    /** ln x_He below which helium adds under 1e-9 to x_e, and is no longer followed. */
    private static final double HELIUM_DONE = -19;

    private static final double ROUGHEST = 3e-3;

    private final Background background;
    private final Reionization stars;
    private final DepositedPower injection;
    private final double tolerance;
    private final double heliumToHydrogen;
    private final double logCmbTemperature;
    private final Hydrogen hydrogen = new Hydrogen();
    private final Helium helium;
    private final PlasmaState plasma;
    private final EnergyChannels power = new EnergyChannels();
    private boolean heliumMoves = true;
    private double moment = Double.NaN;
    private double photonTemperature;
    private double hydrogenDensity;
    private double comptonRate;

    RateEquations(Background background, DepositedPower injection, double tolerance) {
        this.background = background;
        this.stars = background.reionization();
        this.injection = injection;
        this.tolerance = tolerance;
        this.heliumToHydrogen = background.heliumToHydrogen();
        this.logCmbTemperature = Math.log(background.cosmology().cmbTemperature());
        this.helium = new Helium(heliumToHydrogen);
        this.plasma = new PlasmaState(background);
    }

    @Override
    public int moving(double[] y) {
        heliumMoves = y[HELIUM] > HELIUM_DONE;
        return heliumMoves ? 3 : 2;
    }

    @Override
    public double tolerance(int variable, double[] y) {
        // What counts is x_e, so the last traces of neutral hydrogen and of ionized helium may be rough.
        return switch (variable) {
            case HYDROGEN -> Math.min(ROUGHEST, tolerance * (1 + Math.exp(y[HYDROGEN])));
            case HELIUM -> Math.min(ROUGHEST, tolerance * (1 + Math.exp(-y[HELIUM])) / heliumToHydrogen);
            default -> tolerance;
        };
    }

    @Override
    public void rates(double logA, double[] y, double[] rates) {
        if (logA != moment) {
            moveTo(logA);
        }
        double hydrogenOdds = Math.exp(y[HYDROGEN]);
        double neutralH = 1 / (1 + hydrogenOdds);
        double ionizedH = hydrogenOdds * neutralH;
        double heliumOdds = heliumMoves ? Math.exp(y[HELIUM]) : 0;
        double neutralHe = 1 / (1 + heliumOdds);
        double ionizedHe = heliumOdds * neutralHe;
        double withoutStars = ionizedH + heliumToHydrogen * ionizedHe;
        double electrons = stars.electronFraction(plasma.z(), withoutStars);
        double temperature = photonTemperature * Math.exp(y[TEMPERATURE]);
        injection.deposit(plasma.withGas(electrons, temperature), power);

        double hubble = plasma.hubble();
        double logTemperature = logCmbTemperature - logA + y[TEMPERATURE];
        rates[HYDROGEN] =
                hydrogen.rate(ionizedH, neutralH, withoutStars, logTemperature, power) / (hubble * ionizedH * neutralH);
        if (heliumMoves) {
            rates[HELIUM] = helium.rate(ionizedHe, neutralHe, withoutStars, neutralH, temperature)
                    / (hubble * ionizedHe * neutralHe);
        }
        // dT_m/dt = −2H T_m + [Compton + 2P_heat/(3 k_B n_H)]/(1 + f_He + x_e); T_γ's own fall takes one H off.
        double heating = comptonRate * electrons * (photonTemperature - temperature)
                + 2 * power.heat() / (3 * BOLTZMANN * hydrogenDensity);
        rates[TEMPERATURE] = heating / ((1 + heliumToHydrogen + electrons) * hubble * temperature) - 1;
    }

    private void moveTo(double logA) {
        moment = logA;
        double z = Math.exp(-logA) - 1;
        plasma.at(z);
        photonTemperature = background.photonTemperature(z);
        hydrogenDensity = background.hydrogenDensity(z);
        comptonRate = COMPTON * background.photonEnergyDensity(z);
        hydrogen.at(-logA, photonTemperature, logCmbTemperature - logA, plasma.hubble(), hydrogenDensity);
        if (heliumMoves) {
            helium.at(photonTemperature, plasma.hubble(), hydrogenDensity);
        }
    }
}
