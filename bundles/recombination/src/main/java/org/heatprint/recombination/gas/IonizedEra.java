package org.heatprint.recombination.gas;

import static org.heatprint.api.Constants.BOLTZMANN;

import org.heatprint.api.Background;
import org.heatprint.api.ComputationException;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;

/** The time before neutral helium forms. Helium's second electron obeys Saha, and T_m follows T_γ closely. */
final class IonizedEra implements ThermalHistory {
    /** In K. Here under 1e-6 of the helium is neutral, and less is doubly ionized. */
    static final double END_TEMPERATURE = 10_500;

    private final Background background;
    private final DepositedPower power;
    private final double helium;

    IonizedEra(Background background, DepositedPower power) {
        this.background = background;
        this.power = power;
        this.helium = background.heliumToHydrogen();
    }

    /** Solves x_e x_HeIII/x_HeII = S, with x_e = 1 + f_He (1 + x_HeIII). */
    @Override
    public double electronFraction(double z) {
        double s = saha(Atoms.SECOND_HELIUM_IONIZATION, z);
        double b = 1 + helium + s;
        return 1 + helium + helium * 2 * s / (b + Math.sqrt(b * b + 4 * helium * s));
    }

    /** The steady state of the equation for T_m, since Compton scattering is 1e7 times faster than the expansion. */
    @Override
    public double matterTemperature(double z) {
        double photons = background.photonTemperature(z);
        double electrons = electronFraction(z);
        PlasmaState plasma = new PlasmaState(background).at(z).withGas(electrons, photons);
        EnergyChannels deposited = new EnergyChannels();
        power.deposit(plasma, deposited);
        double heating = 2 * deposited.heat() / (3 * BOLTZMANN * background.hydrogenDensity(z));
        double cooling = plasma.hubble() * photons * (1 + helium + electrons);
        double temperature =
                photons + (heating - cooling) / (GasEquations.COMPTON * background.photonEnergyDensity(z) * electrons);
        if (!(temperature > 0)) {
            throw new ComputationException("At z = " + Format.rounded(z)
                    + " the sources take more heat from the gas than the photons can return.");
        }
        return temperature;
    }

    /** The variables of {@link GasEquations} at the era's end. */
    double[] state(double z) {
        double electrons = electronFraction(z);
        double[] state = new double[3];
        state[GasEquations.HYDROGEN] = Math.log(saha(Atoms.HYDROGEN_IONIZATION, z) / electrons);
        state[GasEquations.TEMPERATURE] = Math.log(matterTemperature(z) / background.photonTemperature(z));
        state[GasEquations.HELIUM] = Math.log(4 * saha(Atoms.HELIUM_IONIZATION, z) / electrons);
        return state;
    }

    private double saha(double ionizationTemperature, double z) {
        double temperature = background.photonTemperature(z);
        return Atoms.electronStates(temperature)
                * Math.exp(-ionizationTemperature / temperature)
                / background.hydrogenDensity(z);
    }
}
