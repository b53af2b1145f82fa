package org.heatprint.multilevel.atomic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.heatprint.api.Constants;
import org.heatprint.multilevel.atomic.Atom.Level;

/**
 * He I with one excited electron. Singlets and triplets are apart for S, P and D, where the energies are the measured
 * ones and the matrix elements follow from them. From F on the two mix, and a level is hydrogen's with all four spin
 * states.
 */
public final class NeutralHelium {
    // The interface states: 2³S, 2¹S, 2³P and 2¹P.
    public static final int TRIPLET_S = 0;
    public static final int SINGLET_S = 1;
    public static final int TRIPLET_P = 2;
    public static final int SINGLET_P = 3;

    /** Hydrogen's Rydberg as a wavenumber, in 1/cm. */
    private static final double WAVENUMBER = Hydrogenic.RYDBERG / (100 * Constants.PLANCK * Constants.SPEED_OF_LIGHT);

    /** The binding energy of the ground state, in Rydbergs. */
    public static final double IONIZATION = 198_310.67 / WAVENUMBER;

    /** The interface states' heights above the ground state, in 1/cm (Morton, Wu and Drake 2006). */
    private static final double[] SECOND_SHELL = {159_855.97, 166_277.44, 169_086.91, 171_134.90};

    /** δ₀ and δ₂ of the quantum defect δ₀ + δ₂/(n − δ₀)², for ³S, ¹S, ³P, ¹P, ³D and ¹D (Drake 1994). */
    private static final double[][] DEFECTS = {
        {0.29666, 0.0383},
        {0.13972, 0.0278},
        {0.06834, -0.0186},
        {-0.01214, 0.0075},
        {0.00289, -0.0064},
        {0.00211, -0.0031}
    };

    private static final int FIRST_MIXED = 3;
    private static final double[] SPIN_SHARES = {0.75, 0.25};

    /** A level's quantum numbers. Its spin is 0 for a triplet, 1 for a singlet and −1 where they mix. */
    private record State(int n, int l, int spin) {
        double share() {
            return spin < 0 ? 1 : SPIN_SHARES[spin];
        }

        double binding() {
            if (spin < 0) {
                return Hydrogenic.binding(n);
            }
            double[] defect = DEFECTS[2 * l + spin];
            return n == 2
                    ? IONIZATION - SECOND_SHELL[2 * l + spin] / WAVENUMBER
                    : Math.pow(n - defect[0] - defect[1] / Math.pow(n - defect[0], 2), -2);
        }
    }

    private final Map<State, CoulombWave> waves = new HashMap<>();

    private NeutralHelium() {}

    static Atom atom(int shells, Continuum continuum) {
        Map<Level, State> states = new HashMap<>();
        Map<Double, Integer> terms = new LinkedHashMap<>();
        List<List<Level>> byL = new ArrayList<>();
        for (int l = 0; l < shells; l++) {
            List<Level> levels = new ArrayList<>();
            for (int n = Atom.lowestShell(l); n <= shells; n++) {
                for (int spin : l < FIRST_MIXED ? new int[] {0, 1} : new int[] {-1}) {
                    State state = new State(n, l, spin);
                    int term = terms.computeIfAbsent(state.binding(), binding -> terms.size());
                    Level level = new Level(l, levels.size(), term, state.share() * (2 * l + 1));
                    levels.add(level);
                    states.put(level, state);
                }
            }
            byL.add(levels);
        }
        List<Level> secondShell =
                Stream.of(0, 1).flatMap(l -> byL.get(l).stream().limit(2)).toList();
        Atom atom = new Atom(
                terms.keySet().stream().mapToDouble(binding -> binding).toArray(), byL, secondShell, continuum);
        NeutralHelium helium = new NeutralHelium();
        states.forEach((level, state) -> {
            for (Level next : atom.levels(level.l() + 1)) {
                State other = Objects.requireNonNull(states.get(next));
                if (other.spin < 0 || other.spin == state.spin) {
                    atom.join(level, next, state.share(), helium.radial(state, other));
                }
            }
            helium.joinToContinuum(atom, level, state, 2 * shells);
        });
        return atom;
    }

    private double radial(State a, State b) {
        return Math.min(a.l, b.l) >= FIRST_MIXED ? Hydrogenic.radial(a.n, a.l, b.n, b.l) : wave(a).radial(wave(b));
    }

    /**
     * At its threshold a cross-section continues the series of lines, which is read at a far shell. Above it, it falls
     * as hydrogen's does at the same multiple of the threshold energy.
     */
    private void joinToContinuum(Atom atom, Level level, State state, int farShell) {
        double overHydrogen = 1;
        if (state.spin >= 0) {
            double strength = 0;
            for (int l = Math.abs(state.l - 1); l <= state.l + 1; l += 2) {
                State far = new State(farShell, l, l < FIRST_MIXED ? state.spin : -1);
                strength += Math.max(l, state.l) * Math.pow(radial(state, far), 2) * Math.pow(far.binding(), -1.5);
            }
            overHydrogen = strength / (Hydrogenic.toShell(state.n, farShell).strength(state.l) * Math.pow(farShell, 3));
        }
        double stretch = Hydrogenic.binding(state.n) / state.binding();
        for (int k = 0; k < atom.continuum().size(); k++) {
            Hydrogenic.Ladder ladder =
                    Hydrogenic.toContinuum(state.n, stretch * atom.continuum().energy(k));
            atom.joinToContinuum(level, k, overHydrogen * ladder.strength(state.l));
        }
    }

    private CoulombWave wave(State state) {
        return waves.computeIfAbsent(state, key -> new CoulombWave(key.binding(), key.l));
    }
}
