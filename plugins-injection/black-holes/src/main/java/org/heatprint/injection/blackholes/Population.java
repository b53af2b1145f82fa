package org.heatprint.injection.blackholes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.InjectionRate;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.Interpolant;

/**
 * The emission of holes of many masses, ∫ dln M₀ ψ f_em |dM/dt|/M₀. Each flash makes that integrand singular, so it is
 * taken over the energy E that a hole has left, where it is smooth: ∫ dE ψ(M₀) |dM₀/dt|/M₀². A sum over single masses,
 * with its spikes, is never made.
 */
final class Population {
    /** A hole younger than this share of its life still emits at its first rate. */
    private static final double YOUNG = 2e-5;

    private static final double TOLERANCE = 1e-4;
    /** The rate is tabulated from here, in s, which is before any source is asked. */
    private static final double FIRST_TIME = 1e-2;

    private final Evaporation holes = Evaporation.ELECTROMAGNETIC;
    private final GaussRule rule = GaussRule.of(4);
    private final MassFunction masses;
    /** At the edges of the mass function. */
    private final double[] lives;
    /** For each panel, its rate and that of all heavier ones, at the start. */
    private final double[] firstRates;

    private Population(MassFunction masses) {
        this.masses = masses;
        lives = DoubleStream.of(masses.edges())
                .map(logMass -> holes.life(Math.exp(logMass)))
                .toArray();
        firstRates = new double[lives.length];
        for (int panel = lives.length - 2; panel >= 0; panel--) {
            firstRates[panel] = firstRates[panel + 1] + panelRate(panel, 0);
        }
    }

    /** The rate of a population whose initial energy density is {@code fraction} of the dark matter's. */
    static InjectionRate rate(MassFunction masses, double fraction, Background background) {
        Population population = new Population(masses);
        double today = background.time(0);
        List<Feature> deaths =
                DoubleStream.of(population.lives).mapToObj(Feature::edge).toList();
        double[] grid = Grids.subdivide(Grids.breaks(Math.log(FIRST_TIME), Math.log(today), deaths, Math::log), 0.5);
        Interpolant perEFold = Interpolant.tabulate(
                logTime -> Math.exp(logTime) * population.rateAt(Math.exp(logTime)), grid, TOLERANCE, 1e-15);
        InjectionRate rate = plasma ->
                fraction * background.cdmEnergyDensity(plasma.z()) * perEFold.at(Math.log(plasma.t())) / plasma.t();
        Stream<Double> sharp = Stream.concat(
                perEFold.landmarks(0.1).mapToObj(Math::exp),
                Stream.of(population.lives[0], population.lives[population.lives.length - 1]));
        return rate.withFeatures(sharp.filter(t -> t > 4 * FIRST_TIME && t < today * (1 - 1e-9))
                .map(t -> Feature.edge(background.redshift(t)))
                .toArray(Feature[]::new));
    }

    /** The share of the initial mass that is emitted in each second. */
    private double rateAt(double time) {
        double sum = 0;
        int panel = Grids.cell(lives, time);
        for (; panel < lives.length - 1 && time > YOUNG * lives[panel]; panel++) {
            sum += panelRate(panel, time);
        }
        return sum + firstRates[panel];
    }

    private double panelRate(int panel, double time) {
        double low = holes.energyLeft(lives[panel] - time);
        double high = holes.energyLeft(lives[panel + 1] - time);
        // Near its end a hole's initial mass goes as E³, so the panel that reaches down there is cut finer.
        int parts = low < high / 2 ? 4 : 1;
        double width = (high - low) / parts;
        double sum = 0;
        for (int i = 0; i < parts * rule.size() && high > 0; i++) {
            int part = i / rule.size();
            double logLife = Math.log(time + holes.timeLeft(low + width * (part + rule.node(i % rule.size()))));
            double logMass = holes.logMass(logLife);
            sum += rule.weight(i % rule.size())
                    * masses.density().applyAsDouble(logMass)
                    * Math.exp(holes.logLossOverMass(logLife) - logMass);
        }
        return sum * width;
    }
}
