package org.heatprint.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature on the interval from 0 to 1, with Hipparchus's nodes. */
public final class GaussRule {
    private static final Map<Integer, GaussRule> KNOWN = new ConcurrentHashMap<>();

    private final GaussIntegrator rule;

    private GaussRule(int points) {
        rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    public static GaussRule of(int points) {
        return KNOWN.computeIfAbsent(points, GaussRule::new);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double node(int index) {
        return rule.getPoint(index);
    }

    public double weight(int index) {
        return rule.getWeight(index);
    }
}
