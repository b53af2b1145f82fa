package org.heatprint.inference.likelihood;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;

/**
 * Fits some of the model's variables, and every nuisance, by Gauss-Newton steps that are each checked by computing the
 * model there. The last step, whose gain is small, is taken on trust.
 */
public final class Refit {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 12;

    private final Likelihood likelihood;
    private final Set<Integer> free;
    private final Map<Integer, double[]> kept;

    /** {@code kept} are slopes that serve at every point; those of the other free variables are computed at each. */
    public Refit(Likelihood likelihood, Collection<Integer> free, Map<Integer, double[]> kept) {
        this.likelihood = likelihood;
        this.free = new TreeSet<>(free);
        this.kept = kept;
    }

    /**
     * The result of a search.
     *
     * @param unfitted χ² at its start, with only the nuisances fitted
     */
    public record Found(Fit fit, double unfitted) {}

    /** Searches from some values until a step gains less than {@code tolerance} allows for the χ² that it leads to. */
    public Found from(double[] start, DoubleUnaryOperator tolerance) {
        Fit here = likelihood.fit(likelihood.predict(start), start, Map.of());
        double unfitted = here.chiSquared();
        for (int step = 0; step < MOST_STEPS; step++) {
            if (free.isEmpty() || here.chiSquared() == 0) {
                return new Found(here, unfitted);
            }
            Map<Integer, double[]> slopes = Slope.residuals(Slope.of(
                    likelihood,
                    here.sky(),
                    here.values(),
                    free.stream().filter(i -> !kept.containsKey(i)).toList()));
            slopes.putAll(kept);
            Fit aim = likelihood.fit(here.sky(), here.values(), slopes);
            if (here.chiSquared() - aim.chiSquared() < tolerance.applyAsDouble(aim.chiSquared())) {
                return new Found(aim, unfitted);
            }
            Optional<Fit> better = towards(here, aim.values());
            if (better.isEmpty()) {
                return new Found(here, unfitted);
            }
            boolean stalled = here.chiSquared() - better.get().chiSquared() < 1e-6 * (1 + here.chiSquared());
            here = better.get();
            if (stalled) {
                return new Found(here, unfitted);
            }
        }
        throw new ComputationException("The fit of "
                + free.stream().map(i -> likelihood.variables().get(i).key()).collect(Collectors.joining(", "))
                + " did not settle in " + MOST_STEPS + " steps. Start nearer to the best fit, or give priors.");
    }

    /** The first point with a lower χ², as the way to an aim is halved. A point that fails counts as too far. */
    private Optional<Fit> towards(Fit here, double[] aim) {
        double[] from = here.values();
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double[] values = from.clone();
            for (int i : free) {
                values[i] = likelihood.variables().get(i).confine(from[i] + Math.scalb(aim[i] - from[i], -halvings));
            }
            try {
                Fit trial = likelihood.fit(likelihood.predict(values), values, Map.of());
                if (trial.chiSquared() < here.chiSquared()) {
                    return Optional.of(trial);
                }
            } catch (ComputationException | InputException failure) {
                if (halvings == MOST_HALVINGS) {
                    throw failure;
                }
            }
        }
        return Optional.empty();
    }
}
