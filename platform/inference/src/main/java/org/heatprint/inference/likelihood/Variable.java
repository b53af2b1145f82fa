package org.heatprint.inference.likelihood;

import org.heatprint.api.Parameter;
import org.heatprint.api.Unit;
import org.heatprint.graph.Analysis;

/**
 * Something that a fit varies. All its numbers are in the parameter's own unit.
 *
 * @param parameter gives the unit, and the range in which the model can be computed
 * @param value the scenario's
 */
public record Variable(String key, Parameter<Double> parameter, double value, Role role, Prior prior) {
    /** How a variable enters χ². */
    public enum Role {
        /** Through the scenario, which must be computed again. */
        MODEL,
        /** A nuisance that changes a foreground's shape. */
        SHAPE,
        /** A nuisance in which the sky is linear, or very nearly so. */
        AMPLITUDE
    }

    /** A variable with a Gaussian prior of this width about its value, unless the analysis gives another prior. */
    static Variable of(
            String key, Parameter<Double> parameter, double value, Role role, double sigma, Analysis analysis) {
        Prior prior = analysis.free().stream()
                .filter(free -> free.key().equals(key))
                .flatMap(free -> free.prior().stream())
                .map(given -> new Prior(
                        given.min().orElse(parameter.min()),
                        given.max().orElse(parameter.max()),
                        given.mean().orElse(value),
                        given.sigma().orElse(Double.POSITIVE_INFINITY),
                        given.logarithmic()))
                .findFirst()
                .orElse(new Prior(parameter.min(), parameter.max(), value, sigma, false));
        return new Variable(key, parameter, value, role, prior);
    }

    public Unit unit() {
        return parameter.unit();
    }

    /** The nearest value that a fit may take. The scenario's own is always one, as 0 is below a logarithmic prior. */
    public double confine(double wanted) {
        return Math.max(Math.min(prior.min(), value), Math.min(wanted, Math.max(prior.max(), value)));
    }

    /** A first offset from the value, far too small to see, from which a search for a visible one can rise. */
    public double smallOffset() {
        double offset = 1e-8 * (parameter.max() - parameter.min());
        double usual = Math.abs(parameter.defaultValue().orElse(value) - value);
        offset = usual > 0 ? Math.min(offset, usual) : offset;
        return Double.isFinite(offset) ? offset : 1e-8 * (value == 0 ? 1 : Math.abs(value));
    }
}
