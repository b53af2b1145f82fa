package org.heatprint.api;

/**
 * A source that gives the energy released between two times in place of a rate, which suits one whose rate diverges,
 * as in a black hole's last flash. Its power is the mean over a short window in ln t: finite, and with exactly the
 * same total energy. Declare a flash as a peak of width {@link #WINDOW}.
 */
public interface EnergyRelease extends InjectionRate {
    /** Half the window, in ln t. A smooth rate changes by about its square. */
    double WINDOW = 1e-3;

    /** The energy released between two ages of the universe, in J per comoving m³ (a volume of 1 m³ today). */
    double energyBetween(double earlier, double later);

    @Override
    default double power(Plasma plasma) {
        double t = plasma.t();
        double stretch = Math.exp(WINDOW);
        double compression = 1 + plasma.z();
        return energyBetween(t / stretch, t * stretch) / (2 * WINDOW * t) * compression * compression * compression;
    }
}
