package org.heatprint.api.report;

import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Series;

/**
 * A plot, which {@code --out} writes as {@code NAME.svg}. On a logarithmic y axis a curve shows its magnitude, dashed
 * where it is negative.
 *
 * @param name letters, digits and hyphens
 * @param curves the main one first: it is the one that a comparison of runs overlays
 */
public record Figure(String name, String title, Axis x, Axis y, List<Curve> curves) {
    public Figure {
        if (!Descriptor.isValidId(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot name a plot's file");
        }
        curves = List.copyOf(curves);
    }

    /** An axis. Its label includes the unit, and may hold subscripts written as {@code x_{e}}. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }
    }

    /** How a curve is drawn. */
    public enum Role {
        /** In colour. */
        PART,
        /** In black, and heavier. */
        TOTAL,
        /** In grey: something to judge the others against, such as the noise. */
        REFERENCE
    }

    /** A labelled line. */
    public record Curve(String label, Series x, Series y, Role role) {
        public Curve {
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("the curve '" + label + "' has unequal numbers of x and y values");
            }
        }
    }
}
