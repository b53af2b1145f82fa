package org.heatprint.multilevel.atomic;

import static org.heatprint.multilevel.atomic.EffectiveRates.GAS;
import static org.heatprint.multilevel.atomic.EffectiveRates.PASS;
import static org.heatprint.multilevel.atomic.EffectiveRates.RADIATION;
import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG_TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heatprint.multilevel.atomic.Atom.Level;

/** Computes the rows of {@link EffectiveRates} from one atom with n, 2n and 4n shells. */
final class RateTables {
    static final Continuum CONTINUUM = Continuum.withStep(0.5);

    /** In K. Below this a transfer is its Boltzmann factor times a constant, and too small to compute directly. */
    private static final double COLD = 250;

    private final List<Atom> atoms;

    /** {@code atom} builds the atom with a given number of shells. */
    RateTables(IntFunction<Atom> atom, int mostShells) {
        atoms = List.of(atom.apply(mostShells / 4), atom.apply(mostShells / 2), atom.apply(mostShells));
    }

    /**
     * The extrapolated rates at one T_γ.
     *
     * @param recombination by state and T_m
     * @param transfer by state and lower state
     */
    record Rates(double[][] recombination, double[][] transfer) {}

    Rates at(double radiationTemperature, double[] gasTemperatures) {
        List<Cascade> cascades = atoms.stream()
                .map(atom -> new Cascade(atom, radiationTemperature, gasTemperatures))
                .toList();
        int states = atoms.get(0).interfaceStates().size();
        double[][] recombination = new double[states][gasTemperatures.length];
        double[][] transfer = new double[states][];
        IntStream.range(0, states).forEach(state -> {
            Arrays.setAll(recombination[state], gas -> limit(cascades, cascade -> cascade.recombination(state, gas)));
            transfer[state] = new double[state];
            Arrays.setAll(transfer[state], lower -> limit(cascades, cascade -> cascade.transfer(state, lower)));
        });
        return new Rates(recombination, transfer);
    }

    List<double[]> rows() {
        List<Rates> all = Arrays.stream(RADIATION.values())
                .mapToObj(temperature -> at(temperature, GAS.values()))
                .toList();
        List<Level> states = atoms.get(0).interfaceStates();
        double[] bindings = states.stream().mapToDouble(atoms.get(0)::binding).toArray();
        List<double[]> rows = new ArrayList<>(
                List.of(bindings, states.stream().mapToDouble(Level::weight).toArray()));
        int firstWarm = (int) Math.ceil(RADIATION.position(COLD));
        for (int state = 0; state < states.size(); state++) {
            for (Rates rates : all) {
                rows.add(
                        Arrays.stream(rates.recombination[state]).map(Math::log).toArray());
            }
            for (int lower = 0; lower < state; lower++) {
                double[] row = new double[RADIATION.size()];
                for (int i = 0; i < row.length; i++) {
                    int warm = Math.max(i, firstWarm);
                    row[i] = Math.log(all.get(warm).transfer[state][lower])
                            + (bindings[state] - PASS) * RYDBERG_TEMPERATURE / RADIATION.value(warm);
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /**
     * Captures into shell n fall as ln(n)/n³ once its binding is below kT. So an atom of n shells lacks (a + b ln n)/n²
     * of a rate, and Richardson's extrapolation removes both terms.
     */
    private static double limit(List<Cascade> cascades, ToDoubleFunction<Cascade> rate) {
        double[] values = cascades.stream().mapToDouble(rate).toArray();
        return (16 * values[2] - 8 * values[1] + values[0]) / 9;
    }
}
