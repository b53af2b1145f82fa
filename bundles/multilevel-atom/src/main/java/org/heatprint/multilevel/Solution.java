package org.heatprint.multilevel;

import static org.heatprint.multilevel.atomic.EffectiveRates.P;
import static org.heatprint.multilevel.atomic.EffectiveRates.S;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heatprint.api.Background;
import org.heatprint.api.ComputationException;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.UniformCubic;
import org.heatprint.recombination.gas.GasEquations;
import org.heatprint.recombination.gas.GasHistory;

/**
 * The work on one history. The gas and the radiation are solved in turn, as by Chluba and Thomas 2011: each pass runs
 * the transfer through the history so far, hands what the atom got wrong back to it as ψ, and solves the gas again. A
 * pass that changes little is the last. Its successor is faded out and not cut off, so that the history stays a smooth
 * function of the parameters. For one thread.
 */
final class Solution {
    /**
     * About how long Lyman α holds its photons, in ln a. Faster changes of ψ are damped in each pass: under strong
     * injection the line holds more photons than there are neutral atoms, and they would overshoot and grow.
     */
    private static final double STORAGE_TIME = 2e-3;
    /** Those changes then settle slowly, so each pass is content with this much more than the one before. */
    private static final double PATIENCE = 1.15;

    private static final int MOST_PASSES = 60;
    /** The error in ln x_e, when interpolated between the steps, from which a history counts as abrupt. */
    private static final double ABRUPT = 2e-4;

    /**
     * u_i and the transfer's net rate over g_i D_i, by level and step. The two are equal in Sobolev's approximation.
     * The crowding is about how many photons Lyman α holds for each atom in 1s.
     */
    record Flows(double[][] excess, double[][] net, double[] crowding) {
        /** Δ. */
        double boost(int level, int step) {
            return net[level][step] / excess[level][step] - 1;
        }
    }

    private final MultilevelSolver solver;
    private final Background background;
    private final DepositedPower power;
    private final TransferEra era;
    /** ψ, by level and step. */
    private final double[][] backgrounds;

    private final GasHistory beforeTransfer;
    private GasHistory history;

    /** Finds the history with ψ = 0, as far as the end of the {@link TransferEra}. */
    Solution(MultilevelSolver solver, Background background, DepositedPower power) {
        this.solver = solver;
        this.background = background;
        this.power = power;
        era = solver.resolution().era();
        backgrounds = new double[2][era.steps() + 1];
        beforeTransfer = gas(hydrogen()).solveUntil(redshift(TransferEra.FIRST_TEMPERATURE));
        history = throughTheEra();
    }

    /** Whether x_e does something between two steps of the transfer that they do not show. */
    boolean isAbrupt() {
        DoubleUnaryOperator logElectrons = elapsed ->
                Math.log(history.electronFraction(redshift(TransferEra.FIRST_TEMPERATURE * Math.exp(-elapsed))));
        UniformCubic bySteps = UniformCubic.of(0, era.step(), era.steps() + 1, logElectrons);
        return IntStream.range(0, 2 * era.steps())
                .mapToDouble(i -> (i + 0.5) * era.step() / 2)
                .anyMatch(elapsed -> Math.abs(bySteps.at(elapsed) - logElectrons.applyAsDouble(elapsed)) > ABRUPT);
    }

    Solution converge() {
        double settled = solver.resolution().settled();
        double weight = 1;
        for (int pass = 0; weight > 0; pass++) {
            if (pass == MOST_PASSES) {
                throw new ComputationException("the gas and the Lyman lines do not settle on one history."
                        + " A source changes hydrogen too violently during recombination.");
            }
            moveTowards(transfer(solver.nodes(), era), weight);
            GasHistory before = history;
            history = throughTheEra();
            weight = TransferEra.smoothStep(largestChange(before) / settled - 1);
            settled *= PATIENCE;
        }
        return this;
    }

    ThermalHistory untilToday() {
        return gas(hydrogen()).resume(history, redshift(TransferEra.LAST_TEMPERATURE), 0);
    }

    /** Runs the radiation through the history so far. */
    Flows transfer(FrequencyNodes nodes, TransferEra grid) {
        EffectiveHydrogen atom = hydrogen();
        GasEquations gas = gas(atom);
        LymanTransfer radiation = new LymanTransfer(nodes, grid.step());
        Flows flows = new Flows(
                new double[2][grid.steps() + 1], new double[2][grid.steps() + 1], new double[grid.steps() + 1]);
        for (int i = 0; i <= grid.steps(); i++) {
            double temperature = grid.temperature(i);
            gas.revisit(history, -Math.log1p(redshift(temperature)));
            radiation.advance(temperature, atom.trapping());
            atom.balanceWith(radiation);
            radiation.emit(atom.excess(S), atom.excess(P));
            flows.crowding[i] = Math.abs(atom.excess(P))
                    * STORAGE_TIME
                    / (atom.trapping() * background.hubble(redshift(temperature)));
            for (int level = S; level <= P; level++) {
                flows.excess[level][i] = atom.excess(level);
                flows.net[level][i] = radiation.flow(level, atom.excess(S), atom.excess(P)) / atom.sobolevRate(level);
            }
        }
        return flows;
    }

    /** Moves ψ towards the value that makes the atom's rates the transfer's. */
    private void moveTowards(Flows flows, double weight) {
        for (int level = S; level <= P; level++) {
            double[] change = new double[era.steps() + 1];
            for (int i = 0; i <= era.steps(); i++) {
                double elapsed = i * era.step();
                double excess = flows.excess[level][i];
                double tabulated =
                        solver.boosts().at(level, elapsed) - solver.remainders().at(level, elapsed);
                change[i] = era.window(i) * (excess - flows.net[level][i]) + tabulated * excess - backgrounds[level][i];
            }
            smooth(change, flows.crowding);
            LinearAlgebra.addScaled(weight, change, backgrounds[level]);
        }
    }

    /** A running mean over the storage time, forwards and then backwards, wherever the line is crowded. */
    private void smooth(double[] values, double[] crowding) {
        double longest = Math.exp(-era.step() / STORAGE_TIME);
        IntToDoubleFunction memory = i -> longest * crowding[i] / (1 + crowding[i]);
        for (int i = 1; i < values.length; i++) {
            values[i] += memory.applyAsDouble(i) * (values[i - 1] - values[i]);
        }
        for (int i = values.length - 2; i >= 0; i--) {
            values[i] += memory.applyAsDouble(i) * (values[i + 1] - values[i]);
        }
    }

    private double largestChange(GasHistory before) {
        return IntStream.rangeClosed(0, era.steps())
                .mapToDouble(i -> redshift(era.temperature(i)))
                .map(z -> Math.abs(history.electronFraction(z) / before.electronFraction(z) - 1))
                .max()
                .orElseThrow();
    }

    private GasHistory throughTheEra() {
        return gas(hydrogen())
                .resume(
                        beforeTransfer,
                        redshift(TransferEra.FIRST_TEMPERATURE),
                        redshift(TransferEra.LAST_TEMPERATURE));
    }

    private EffectiveHydrogen hydrogen() {
        return new EffectiveHydrogen(solver.boosts(), new LevelCurves(backgrounds));
    }

    private GasEquations gas(EffectiveHydrogen hydrogen) {
        NeutralHelium helium = new NeutralHelium(background.heliumToHydrogen(), solver.effects());
        return new GasEquations(
                background, power, hydrogen, helium, solver.resolution().tolerance());
    }

    private double redshift(double photonTemperature) {
        return photonTemperature / background.cosmology().cmbTemperature() - 1;
    }
}
