package org.heatprint.api;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A physical unit, such as {@code cm^3/s/GeV}: a size in SI, and powers of m, kg, s, K and sr. */
public final class Unit {
    public static final Unit ONE = new Unit("", 1, new double[5]);
    public static final Unit SECOND = of("s");
    public static final Unit KELVIN = of("K");
    public static final Unit GRAM = of("g");
    public static final Unit EV = of("eV");
    public static final Unit GHZ = of("GHz");
    public static final Unit PER_MPC = of("1/Mpc");
    public static final Unit JY_PER_SR = of("Jy/sr");

    private static final Unit JOULE = of("J");
    private static final Unit PER_METRE = of("1/m");
    private static final Unit SPEED_SQUARED = of("m^2/s^2");
    private static final int MASS_POWER = 1;

    private final String symbol;
    private final double size;
    private final double[] powers;

    Unit(String symbol, double size, double[] powers) {
        this.symbol = symbol;
        this.size = size;
        this.powers = powers;
    }

    /**
     * Reads a unit. Factors are joined by a space or {@code *}; a {@code /} divides by the next factor alone.
     *
     * @throws IllegalArgumentException if the text is no unit; the message says why
     */
    public static Unit of(String symbol) {
        return UnitParser.parse(symbol);
    }

    public String symbol() {
        return symbol;
    }

    public double toSi(double value) {
        return value * size;
    }

    public double fromSi(double value) {
        return value / size;
    }

    /**
     * How many of {@code target} make one of this unit, or nothing if they measure different things. A mass stands for
     * its rest energy, a temperature for k_B T, and a wavenumber for a frequency when the target is in hertz.
     */
    public OptionalDouble factorTo(Unit target) {
        double ratio = size / target.size;
        if (measures(target)) {
            return OptionalDouble.of(ratio);
        }
        double massPower = powers[MASS_POWER];
        for (double power : new double[] {massPower, -massPower}) {
            if (times(SPEED_SQUARED, power).measures(target)) {
                return OptionalDouble.of(ratio * Math.pow(SPEED_OF_LIGHT, 2 * power));
            }
        }
        if (measures(KELVIN) && target.measures(JOULE)) {
            return OptionalDouble.of(ratio * BOLTZMANN);
        }
        if (measures(JOULE) && target.measures(KELVIN)) {
            return OptionalDouble.of(ratio / BOLTZMANN);
        }
        if (measures(PER_METRE) && target.symbol.endsWith("Hz")) {
            return OptionalDouble.of(ratio * SPEED_OF_LIGHT);
        }
        return OptionalDouble.empty();
    }

    private boolean measures(Unit other) {
        return Arrays.equals(powers, other.powers);
    }

    Unit times(Unit factor, double power) {
        double[] sum = new double[powers.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = powers[i] + power * factor.powers[i];
        }
        return new Unit(symbol, size * Math.pow(factor.size, power), sum);
    }

    Unit written(String newSymbol, double multiple) {
        return new Unit(newSymbol, size * multiple, powers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && size == unit.size && measures(unit);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(size) ^ Arrays.hashCode(powers);
    }

    @Override
    public String toString() {
        return symbol;
    }
}
