package org.heatprint.inference.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.graph.Address;
import org.heatprint.graph.Analysis;
import org.heatprint.graph.Choice;
import org.heatprint.graph.Evaluation;
import org.heatprint.graph.Guard;
import org.heatprint.graph.Step;

/** A foreground in the spectrometers' channels. Its derivatives are numerical, so that any plugin has them. */
final class ForegroundTerm implements Term {
    /** As a share of a value. With the rule of fourth order it leaves derivatives right to about 1e-12. */
    private static final double STEP = 3e-4;

    private final Experiments experiments;
    private final Evaluation bound;
    private final Step step;
    private final Choice choice;
    private final List<Address> addresses;
    private final List<Variable> variables = new ArrayList<>();
    private final double[] trueValues;

    /** {@code bound} holds the choice. */
    ForegroundTerm(Experiments experiments, Evaluation bound, Choice choice, Analysis analysis) {
        this.experiments = experiments;
        this.bound = bound;
        this.step = bound.plan().stepOf(choice);
        this.choice = choice;
        addresses = Address.reals(choice);
        boolean hasAmplitude = false;
        for (int i = 0; i < addresses.size(); i++) {
            Address address = addresses.get(i);
            boolean amplitude = !hasAmplitude && isAmplitude(i);
            hasAmplitude |= amplitude;
            double prior = address.parameter().priorShare() * Math.abs(address.value());
            variables.add(Variable.of(
                    address.key(),
                    address.parameter(),
                    address.value(),
                    amplitude ? Variable.Role.AMPLITUDE : Variable.Role.SHAPE,
                    prior > 0 ? prior : Double.POSITIVE_INFINITY,
                    analysis));
        }
        trueValues = analysis.truth().stream()
                .flatMap(truth -> truth.scenario().analysis().foregrounds().stream())
                .filter(other -> other.name().equals(choice.name()) && other.provider() == choice.provider())
                .map(other -> addresses.stream()
                        .mapToDouble(address -> other.parameters().has(address.parameter())
                                ? other.parameters().inOwnUnit(address.parameter())
                                : address.value())
                        .toArray())
                .findFirst()
                .orElse(ownValues());
    }

    /** Whether the spectrum is proportional to a parameter. */
    private boolean isAmplitude(int index) {
        Parameter<Double> parameter = addresses.get(index).parameter();
        double[] values = ownValues();
        values[index] = typical(index, values);
        if (values[index] > parameter.max()
                || values[index] / 2 < parameter.min()
                || values[index] / 2 > parameter.max()) {
            return false;
        }
        double[] whole = spectrum(values);
        values[index] /= 2;
        double[] rest = whole.clone();
        Columns.add(-2, spectrum(values), rest);
        return Columns.length(rest) < 1e-12 * Columns.length(whole);
    }

    /** A size of a parameter that is not zero. */
    private double typical(int index, double[] values) {
        Parameter<Double> parameter = addresses.get(index).parameter();
        double size = Math.max(
                Math.abs(values[index]), Math.abs(parameter.defaultValue().orElse(0.0)));
        return size > 0 ? size : Math.min(1, parameter.max() - parameter.min());
    }

    /** The scenario's values. */
    double[] ownValues() {
        return addresses.stream().mapToDouble(Address::value).toArray();
    }

    /** Whether measurements still hold it. */
    boolean survivesCleaning() {
        return Guard.call(choice, ((ForegroundModel) choice.provider().model())::survivesCleaning);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public double[] trueValues() {
        return trueValues;
    }

    @Override
    public double[] spectrum(double[] values) {
        Parameters parameters = choice.parameters();
        for (int i = 0; i < values.length; i++) {
            parameters = parameters.with(addresses.get(i).parameter(), values[i]);
        }
        Foreground foreground = (Foreground) bound.rebind(step, parameters);
        return experiments.whitened(
                experiments.spectrometers, spectro -> spectro.receiver().observe(foreground::intensity));
    }

    @Override
    public double[] slope(double[] values, int index) {
        double[] moved = values.clone();
        Parameter<Double> parameter = addresses.get(index).parameter();
        if (variables.get(index).role() == Variable.Role.AMPLITUDE) {
            moved[index] = typical(index, ownValues());
            return Columns.times(1 / moved[index], spectrum(moved));
        }
        double h = Math.min(STEP * typical(index, values), (parameter.max() - parameter.min()) / 5);
        double centre = Math.max(parameter.min() + 2.001 * h, Math.min(values[index], parameter.max() - 2.001 * h));
        double[] weights = {1, -8, 0, 8, -1};
        double[] slope = new double[experiments.channels];
        for (int point = 0; point < weights.length; point++) {
            moved[index] = centre + (point - 2) * h;
            if (weights[point] != 0) {
                Columns.add(weights[point] / (12 * h), spectrum(moved), slope);
            }
        }
        return slope;
    }
}
