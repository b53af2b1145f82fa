package org.heatprint.anisotropies.sight;

/**
 * The wavenumbers at which Δ_l is computed: even steps of u, with kτ₀ = s b ln(1 + e^(u/b)). They are even in ln k at
 * first, and later s/τ₀ apart. Δ_l² oscillates no faster than cos 2kτ₀, so for s < π the trapezoid rule is exact.
 */
final class SightGrid {
    /** kτ₀ at the first point. */
    static final double LOWEST = 0.1;
    /** s. */
    static final double SPACING = 2.5;
    /** b. */
    private static final double PER_E_FOLD = 8;

    private final double perWavenumber;
    private final double points;
    private final double first;
    private final int size;

    SightGrid(double today, double highest, double level) {
        perWavenumber = today / (SPACING * PER_E_FOLD);
        points = level * PER_E_FOLD;
        first = Math.log(Math.expm1(LOWEST / (SPACING * PER_E_FOLD)));
        size = (int) position(highest) + 2;
    }

    int size() {
        return size;
    }

    double wavenumber(double position) {
        double u = first + position / points;
        return (Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)))) / perWavenumber;
    }

    double position(double k) {
        double x = k * perWavenumber;
        return points * (x + Math.log(-Math.expm1(-x)) - first);
    }

    /** dln k per step. */
    double logWidth(double k) {
        double x = k * perWavenumber;
        return -Math.expm1(-x) / (x * points);
    }
}
