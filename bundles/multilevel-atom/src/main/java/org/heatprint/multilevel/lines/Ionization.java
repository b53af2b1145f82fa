package org.heatprint.multilevel.lines;

import org.heatprint.api.Background;
import org.heatprint.api.ThermalHistory;

/**
 * Splits a history's x_e among the ions, from early times on. A backend gives x_e alone, but the recombinations come
 * one after another. Abundances are per hydrogen nucleus.
 *
 * @param logOnePlusZ the moment
 * @param bareHelium x_HeIII
 * @param neutralHelium x_HeI
 * @param neutralHydrogen x_HI
 */
record Ionization(double logOnePlusZ, double bareHelium, double neutralHelium, double neutralHydrogen) {
    /** Below this neutral share an atom obeys Saha, and x_e could not tell the share to enough digits. */
    private static final double SAHA_HOLDS = 1e-3;

    /** Once Saha's x_HI passes this, He II is left only where x_e exceeds one. */
    private static final double HELIUM_IS_OVER = 1e-2;

    /** x_HeIII below which it is no longer followed. */
    private static final double TRACE = 1e-12;

    private static final int SUBSTEPS = 8;

    /** A moment so early that everything is ionized. */
    static Ionization complete(double logOnePlusZ, Background background) {
        return new Ionization(logOnePlusZ, background.heliumToHydrogen(), 0, 0);
    }

    /** The ions at a later moment. */
    Ionization next(double later, Background background, ThermalHistory history) {
        double z = Math.expm1(later);
        double helium = background.heliumToHydrogen();
        double electrons = history.electronFraction(z);
        double density = electrons * background.hydrogenDensity(z);
        double temperature = background.photonTemperature(z);
        double sahaHydrogen = density / (density + Species.HYDROGEN.sahaDensity(temperature));
        double sahaHelium = density / (density + Species.NEUTRAL_HELIUM.sahaDensity(temperature));

        double boundElectrons = 1 + helium - electrons;
        double onHelium = helium * sahaHelium;
        if (sahaHelium > SAHA_HOLDS) {
            double counted = boundElectrons - (sahaHydrogen < HELIUM_IS_OVER ? sahaHydrogen : 0);
            onHelium = Math.max(neutralHelium, Math.min(counted, onHelium));
        }
        double onHydrogen = sahaHydrogen < SAHA_HOLDS ? sahaHydrogen : Math.max(TRACE, boundElectrons - onHelium);
        return new Ionization(later, bareHeliumAt(later, background), onHelium, onHydrogen);
    }

    /** x_HeII. */
    double heliumIon(Background background) {
        return Math.max(0, background.heliumToHydrogen() - bareHelium - neutralHelium);
    }

    /** The ions halfway to a later moment. */
    Ionization halfwayTo(Ionization later) {
        return new Ionization(
                (logOnePlusZ + later.logOnePlusZ) / 2,
                (bareHelium + later.bareHelium) / 2,
                (neutralHelium + later.neutralHelium) / 2,
                (neutralHydrogen + later.neutralHydrogen) / 2);
    }

    /**
     * Backends take He III from Saha, which would move He II's lines. So it is integrated here, by exponential steps.
     */
    private double bareHeliumAt(double later, Background background) {
        double helium = background.heliumToHydrogen();
        double step = (logOnePlusZ - later) / SUBSTEPS;
        double bare = bareHelium;
        for (int i = 0; i < SUBSTEPS && bare > TRACE; i++) {
            double z = Math.expm1(logOnePlusZ - (i + 0.5) * step);
            double temperature = background.photonTemperature(z);
            Gas gas = new Gas(
                    temperature,
                    temperature,
                    background.hubble(z),
                    background.hydrogenDensity(z),
                    1 + helium + bare,
                    0);
            SecondShell shell = new SecondShell(Species.IONIZED_HELIUM, gas, Math.max(0, helium - bare));
            double both = shell.captureRate() + shell.ionizationRate();
            double balanced = helium * shell.ionizationRate() / both;
            bare = balanced + (bare - balanced) * Math.exp(-shell.captureYield() * both * step / gas.hubble());
        }
        return bare > TRACE ? bare : 0;
    }
}
