package org.heatprint.anisotropies.modes;

import static org.heatprint.anisotropies.modes.StateLayout.LANES;

import java.util.Arrays;

/**
 * F_l′ = kv [l F_(l−1) − (l+1) F_(l+1)]/(2l+1) − κ′F_l, for every hierarchy and every mode of a batch. The last moment
 * is closed as a spherical Bessel function of kτ would be: F_l′ = kv F_(l−1) − [(l+1)/τ + κ′] F_l (Ma & Bertschinger
 * 1995, eqs. 51, 58 and 65). {@link Equations} adds the sources of the lowest moments.
 */
final class FreeStreaming {
    private final StateLayout layout;
    private final double[] wavenumbers;
    /** Whether the massless neutrinos {@link #absorb}, as the massive ones always do. */
    private final boolean absorbing;
    /** The factors of vF_(l−1) and of −vF_(l+1), for each place in the state. */
    private final double[] fromBelow;

    private final double[] fromAbove;

    FreeStreaming(StateLayout layout, double[] wavenumbers, boolean absorbing) {
        this.layout = layout;
        this.wavenumbers = wavenumbers;
        this.absorbing = absorbing;
        fromBelow = new double[layout.size()];
        fromAbove = new double[layout.size()];
        Arrays.stream(layout.streams).forEach(this::couple);
        couple(layout.neutrinos);
        couple(layout.photons);
        couple(layout.polarisation);
    }

    private void couple(Hierarchy moments) {
        for (int l = 0; l <= moments.last(); l++) {
            double below = l == moments.last() ? 1 : l / (2 * l + 1.0);
            for (int lane = 0; lane < wavenumbers.length; lane++) {
                fromBelow[moments.moment(l) + lane] = wavenumbers[lane] * below;
                fromAbove[moments.moment(l) + lane] = wavenumbers[lane] * (1 - below);
            }
        }
    }

    /** Sets the rates of all the moments that evolve in a regime. */
    void rates(Regime regime, Epoch epoch, double[] y, double[] rates) {
        for (int i = 0; i < layout.streams.length; i++) {
            stream(layout.streams[i].at(), layout.streams[i].end(), epoch.speeds[i], 0, y, rates);
            close(layout.streams[i], epoch.overTime, y, rates);
            absorb(layout.streams[i], epoch.speeds[i], epoch.overTime, y, rates);
        }
        if (regime != Regime.STREAMING) {
            stream(layout.neutrinos.at(), layout.neutrinos.end(), 1, 0, y, rates);
            close(layout.neutrinos, epoch.overTime, y, rates);
            if (absorbing) {
                absorb(layout.neutrinos, 1, epoch.overTime, y, rates);
            }
        }
        if (regime == Regime.FULL) {
            stream(layout.photons.at(), layout.polarisation.end(), 1, epoch.opacity, y, rates);
            close(layout.photons, epoch.overTime, y, rates);
            close(layout.polarisation, epoch.overTime, y, rates);
        }
    }

    private void stream(int from, int to, double speed, double opacity, double[] y, double[] rates) {
        double[] below = fromBelow;
        double[] above = fromAbove;
        for (int i = from; i < to; i++) {
            rates[i] = speed * (below[i] * y[i - LANES] - above[i] * y[i + LANES]) - opacity * y[i];
        }
    }

    private static void close(Hierarchy moments, double overTau, double[] y, double[] rates) {
        double damping = (moments.last() + 1) * overTau;
        int top = moments.moment(moments.last());
        for (int lane = 0; lane < LANES; lane++) {
            rates[top + lane] -= damping * y[top + lane];
        }
    }

    /**
     * Lets slow disturbances out of the last moment too. The potentials' decay drives moments with F_(l+1) ≈ F_l, which
     * the closure sends back: at l = 12, one massive neutrino then adds 0.7% to P(k) at k = 5/Mpc. So F_(l+1) also gets
     * what F_l has beyond the Bessel functions' recurrence, which is 0 for free waves and 2F_l for slow ones. The error
     * is then twenty times smaller.
     */
    private void absorb(Hierarchy moments, double speed, double overTau, double[] y, double[] rates) {
        int l = moments.last();
        double share = (l + 1) / (2 * l + 1.0);
        double recurrence = (2 * l - 1) * overTau;
        for (int lane = 0, top = moments.moment(l); lane < wavenumbers.length; lane++, top++) {
            rates[top] -=
                    share * (wavenumbers[lane] * speed * (y[top] + y[top - 2 * LANES]) - recurrence * y[top - LANES]);
        }
    }
}
