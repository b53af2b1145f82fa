package org.heatprint.anisotropies.sight;

import java.util.stream.IntStream;
import org.heatprint.anisotropies.modes.Precision;

/**
 * The multipoles that are computed: each one at first, then further and further apart. A list extends a shorter one.
 */
public final class Multipoles {
    /** The interpolation in l takes this many points. */
    public static final int STENCIL = 8;

    private Multipoles() {}

    /** Enough to interpolate up to {@code lMax}. */
    static int[] upTo(int lMax, Precision precision) {
        double widest = precision.multipoleStep() / precision.level();
        double growth = widest * 0.004;
        IntStream.Builder list = IntStream.builder();
        for (int l = 2, beyond = 0; beyond < STENCIL / 2; l += Math.max(1, (int) Math.min(widest, growth * l))) {
            list.add(l);
            beyond += l > Math.max(lMax, STENCIL) ? 1 : 0;
        }
        return list.build().toArray();
    }
}
