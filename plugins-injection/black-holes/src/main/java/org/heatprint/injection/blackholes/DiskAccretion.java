package org.heatprint.injection.blackholes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heatprint.api.InputException;
import org.heatprint.api.Plasma;
import org.heatprint.api.report.Format;

/** A hot, thick disk (Poulin et al. 2017, arXiv:1707.04206): L = ε Ṁc², at the one speed max(v_B, √(v_B v_rms)). */
final class DiskAccretion implements ToDoubleFunction<Plasma> {
    /** ε = scale (100 m)^index for m = Ṁc²/(10 L_E) up to {@code end}: the fits of Xie and Yuan 2012. */
    private record Fit(double end, double scale, double index) {
        double efficiency(double m) {
            return scale * Math.pow(100 * m, index);
        }
    }

    private static final Fit THIN_DISK = new Fit(Double.POSITIVE_INFINITY, 0.1, 0);
    private static final Map<Double, List<Fit>> FITS = Map.of(
            0.001,
                    List.of(
                            new Fit(7.6e-5, 0.065, 0.71),
                            new Fit(4.5e-3, 0.020, 0.47),
                            new Fit(7.1e-3, 0.26, 3.67),
                            THIN_DISK),
            0.1,
                    List.of(
                            new Fit(9.4e-5, 0.12, 0.59),
                            new Fit(5e-3, 0.026, 0.27),
                            new Fit(6.6e-3, 0.50, 4.53),
                            THIN_DISK),
            0.5,
                    List.of(
                            new Fit(2.9e-5, 1.58, 0.65),
                            new Fit(3.3e-3, 0.055, 0.076),
                            new Fit(5.3e-3, 0.17, 1.12),
                            THIN_DISK));
    /** The fits do not quite meet. Each gap is bridged over this share of m, or the gas could be pinned to it. */
    private static final double BRIDGE = 0.01;

    private final Bondi hole;
    private final double eigenvalue;
    private final List<Fit> fits;

    DiskAccretion(Bondi hole, double eigenvalue, double delta) {
        this.hole = hole;
        this.eigenvalue = eigenvalue;
        this.fits = Optional.ofNullable(FITS.get(delta))
                .orElseThrow(() -> new InputException(
                        AccretingBlackHoles.DELTA,
                        "There is no fit for delta = " + Format.exact(delta) + ".",
                        "Choose 0.001, 0.1 or 0.5."));
    }

    /** L, in W. */
    @Override
    public double applyAsDouble(Plasma plasma) {
        double thermal = Math.sqrt(Bondi.thermalSpeedSquared(plasma));
        double speed = Math.max(thermal, Math.sqrt(thermal * Bondi.streamingSpeed(plasma)));
        double infall = eigenvalue * hole.inflow(plasma) / (speed * speed * speed); // Ṁc²
        return infall * efficiency(infall / (10 * hole.eddington()));
    }

    private double efficiency(double m) {
        int i = 0;
        while (m > fits.get(i).end * (1 + BRIDGE)) {
            i++;
        }
        double across = (m / fits.get(i).end - 1) / BRIDGE;
        double own = fits.get(i).efficiency(m);
        return across <= 0 ? own : own + across * (fits.get(i + 1).efficiency(m) - own);
    }
}
