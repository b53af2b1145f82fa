package org.heatprint.anisotropies.modes;

/**
 * The solver's numerical settings.
 *
 * @param level 1 by default. Steps and thresholds shrink, and hierarchies and ranges grow, in proportion to it
 * @param tightCoupling false starts the full, stiff equations at a tenth of the usual free path
 * @param streaming false follows the radiation's hierarchies to the present
 * @param multipoleStep the widest gap between the multipoles that are computed, at level 1
 */
public record Precision(double level, boolean tightCoupling, boolean streaming, int multipoleStep) {
    public static final Precision DEFAULT = new Precision(1, true, true, 30);

    /** A count that is {@code usual} at level 1. */
    public int more(int usual) {
        return (int) Math.round(usual * level);
    }
}
