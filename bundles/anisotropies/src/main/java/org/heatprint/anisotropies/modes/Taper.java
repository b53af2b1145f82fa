package org.heatprint.anisotropies.modes;

/** A smooth edge, for cuts that must not ring or make a result jump. */
public final class Taper {
    private Taper() {}

    /** 1 up to u = 0, and 0 from u = 1 on, with two continuous derivatives. */
    public static double falling(double u) {
        return u <= 0 ? 1 : u >= 1 ? 0 : 1 - u * u * u * (10 + u * (6 * u - 15));
    }
}
