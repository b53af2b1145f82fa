package org.heatprint.multilevel.atomic;

import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG_TEMPERATURE;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The rates that join the continuum and the levels of n = 2, with every path through the higher levels summed
 * (Ali-Haïmoud and Hirata 2010). No decay to the ground state is in them. Temperatures are in K. The table reaches from
 * 1 K to 18 000 K in T_γ and from 0.003 K to 9e6 K in T_m, and is continued by power laws.
 */
public final class EffectiveRates {
    /** Hydrogen's 2s. */
    public static final int S = 0;

    /** Hydrogen's 2p. */
    public static final int P = 1;

    static final LogAxis RADIATION = new LogAxis(0, 0.35, 29);
    static final LogAxis GAS = new LogAxis(-6, 0.5, 45);

    /** In Rydbergs. The easiest way from 2p to 2s leads over n = 4, and the table leaves out that Boltzmann factor. */
    static final double PASS = Hydrogenic.binding(4);

    private final double[] bindings;
    private final double[] weights;

    /** ln A, by state, T_γ and T_m. */
    private final double[][][] logRecombination;

    /** ln R without its Boltzmann factor, by state, lower state and T_γ. */
    private final double[][][] logTransfer;

    /** Takes the rows that {@link RateTables} wrote. */
    EffectiveRates(List<double[]> rows) {
        Iterator<double[]> next = rows.iterator();
        bindings = next.next();
        weights = next.next();
        logRecombination = new double[bindings.length][RADIATION.size()][];
        logTransfer = new double[bindings.length][][];
        for (int state = 0; state < bindings.length; state++) {
            Arrays.setAll(logRecombination[state], row -> next.next());
            logTransfer[state] = new double[state][];
            Arrays.setAll(logTransfer[state], lower -> next.next());
        }
    }

    /** Hydrogen, extrapolated to infinitely many shells. */
    public static EffectiveRates hydrogen() {
        return Stored.HYDROGEN;
    }

    /** He I, whose states {@link NeutralHelium} names. */
    public static EffectiveRates neutralHelium() {
        return Stored.HELIUM;
    }

    /** How many interface states there are. They are numbered from the most tightly bound. */
    public int states() {
        return bindings.length;
    }

    /** A state's binding energy, in Rydbergs. */
    public double binding(int state) {
        return bindings[state];
    }

    /** A state's statistical weight, over that of the ion and a free electron. */
    public double weight(int state) {
        return weights[state];
    }

    /** 𝒜, in m³/s: the captures, stimulated ones included, that reach this interface state before any other. */
    public double recombination(int state, double matterTemperature, double radiationTemperature) {
        double row = RADIATION.position(radiationTemperature);
        double column = GAS.position(matterTemperature);
        int i = RADIATION.stencil(row);
        double[][] table = logRecombination[state];
        return Math.exp(LogAxis.cubic(
                GAS.read(table[i], column),
                GAS.read(table[i + 1], column),
                GAS.read(table[i + 2], column),
                GAS.read(table[i + 3], column),
                row - i));
    }

    /** ℬ, in 1/s, by detailed balance. */
    public double photoionization(int state, double radiationTemperature) {
        return recombination(state, radiationTemperature, radiationTemperature)
                * Math.exp(-bindings[state] * RYDBERG_TEMPERATURE / radiationTemperature)
                / (weights[state] * Hydrogenic.thermalVolume(radiationTemperature));
    }

    /** ℛ, in 1/s, from one interface state to another by way of higher levels. */
    public double transfer(int from, int to, double radiationTemperature) {
        int upper = Math.max(from, to);
        double[] table = logTransfer[upper][Math.min(from, to)];
        double barrier = (bindings[from] - PASS) * RYDBERG_TEMPERATURE / radiationTemperature;
        return weights[upper]
                / weights[from]
                * Math.exp(RADIATION.read(table, RADIATION.position(radiationTemperature)) - barrier);
    }

    /** Read at first use. */
    private static final class Stored {
        static final EffectiveRates HYDROGEN = new EffectiveRates(TableFile.read("hydrogen-rates"));
        static final EffectiveRates HELIUM = new EffectiveRates(TableFile.read("helium-rates"));
    }
}
