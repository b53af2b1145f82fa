package org.heatprint.multilevel.lines;

import static org.heatprint.multilevel.atomic.Hydrogenic.RYDBERG_TEMPERATURE;

import java.util.Arrays;
import org.heatprint.api.Constants;
import org.heatprint.multilevel.atomic.Conductances;
import org.heatprint.multilevel.atomic.EffectiveRates;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.multilevel.atomic.Rows;
import org.heatprint.recombination.gas.Atoms;

/**
 * The steady state of one atom's interface states at one moment, and the photons that a flow through them gives off.
 * The unknowns are each state's excess over Boltzmann's equilibrium with the ground state. Abundances are per hydrogen
 * nucleus.
 */
final class SecondShell {
    private final Species species;
    private final EffectiveRates rates;
    private final Gas gas;
    private final int states;

    // In the species' scaled units.
    private final double radiation;
    private final double matter;

    /** ΣA, in m³/s. */
    private final double recombination;

    // By state, in 1/s: to the continuum; that or to another state through the interior; to the ground state by a line.
    private final double[] ionization;
    private final double[] departure;
    private final double[] escape;

    /** By state: its excess for one capture a second, and for one excitation of the resonance line a second. */
    private final double[][] response;

    SecondShell(Species species, Gas gas, double ground) {
        this.species = species;
        this.gas = gas;
        rates = species.rates();
        states = rates.states();
        radiation = gas.photonTemperature() / species.scale();
        matter = gas.matterTemperature() / species.scale();
        double speedUp = Math.pow(species.charge(), 4);
        double[] captures = new double[states];
        Arrays.setAll(captures, state -> species.charge() * rates.recombination(state, matter, radiation));
        recombination = Arrays.stream(captures).sum();
        ionization = new double[states];
        Arrays.setAll(ionization, state -> speedUp * rates.photoionization(state, radiation));
        escape = new double[states];
        species.exits().forEach(exit -> escape[exit.state()] = exit.rate() * escapeChance(exit, ground));
        departure = ionization.clone();
        response = new double[states][];
        double[][] balance = new double[states][states];
        for (int from = 0; from < states; from++) {
            for (int to = 0; to < states; to++) {
                if (to != from) {
                    double transfer = speedUp * rates.transfer(from, to, radiation);
                    balance[to][from] = -transfer;
                    departure[from] += transfer;
                }
            }
            balance[from][from] = departure[from] + toGround(from);
            response[from] = new double[] {
                captures[from] / recombination, from == species.exits().get(0).state() ? 1 : 0
            };
        }
        for (Species.Link link : species.links()) {
            balance[link.upper()][link.upper()] += downwards(link);
            balance[link.lower()][link.upper()] -= downwards(link);
            balance[link.lower()][link.lower()] += upwards(link);
            balance[link.upper()][link.lower()] -= upwards(link);
        }
        Rows.factor(balance);
        Rows.solve(balance, response);
    }

    /** Peebles's C: the chance that a captured electron reaches the ground state. */
    double captureYield() {
        return yieldOf(0);
    }

    /** The rate at which an ion captures electrons, in 1/s. */
    double captureRate() {
        return recombination * gas.electrons() * gas.hydrogenDensity();
    }

    /** The rate of ionizations from the second shell for each atom in the ground state, at equilibrium, in 1/s. */
    double ionizationRate() {
        double sum = 0;
        for (int state = 0; state < states; state++) {
            sum += ionization[state] * rates.weight(state) / species.groundWeight() * boltzmann(species.height(state));
        }
        return sum;
    }

    /** The net decays to the ground state per second, which follow from the abundances and the rate of excitations. */
    double decays(double ion, double ground, double excitations) {
        return captureYield() * (ion * captureRate() - ground * ionizationRate()) + yieldOf(1) * excitations;
    }

    /** Adds the photons that go with these numbers of decays to the ground state and of excitations from it. */
    void emit(double decays, double excitations, double[] photons) {
        double feed = (decays - yieldOf(1) * excitations) / captureYield();
        double[] excess = new double[states];
        Arrays.setAll(excess, state -> feed * response[state][0] + excitations * response[state][1]);

        // An excess in Boltzmann's proportions only lowers the net captures, so each state is measured from the first.
        double captures = decays - excitations;
        for (int state = 1; state < states; state++) {
            double above = excess[state]
                    - excess[0]
                            * rates.weight(state)
                            / rates.weight(0)
                            * boltzmann(rates.binding(0) - rates.binding(state));
            species.conductances().addDepartures(state, above * departure[state], radiation, photons);
            captures += above * ionization[state];
        }
        species.conductances().addCaptures(captures, matter, radiation, photons);
        for (Species.Link link : species.links()) {
            double net = excess[link.upper()] * downwards(link) - excess[link.lower()] * upwards(link);
            Conductances.addLine(energy(link), net, photons);
        }
        for (Species.Exit exit : species.exits()) {
            Conductances.addLine(species.height(exit.state()), excess[exit.state()] * escape[exit.state()], photons);
        }
        int state = species.twoPhotonState();
        TwoPhotonDecay.add(excess[state] * species.twoPhotonRate(), species.height(state), radiation, photons);
    }

    private double yieldOf(int source) {
        double sum = 0;
        for (int state = 0; state < states; state++) {
            sum += response[state][source] * toGround(state);
        }
        return sum;
    }

    private double toGround(int state) {
        return escape[state] + (state == species.twoPhotonState() ? species.twoPhotonRate() : 0);
    }

    /** By the expansion, after Sobolev, or by ionizing a hydrogen atom. */
    private double escapeChance(Species.Exit exit, double ground) {
        double energy = species.height(exit.state()) * species.scale();
        double opacity = rates.weight(exit.state())
                / species.groundWeight()
                * exit.rate()
                * ground
                / Atoms.photonModes(energy * RYDBERG_TEMPERATURE);
        double redshifted = Atoms.escapeChance(opacity * gas.hydrogenDensity() / gas.hubble());
        if (exit.opacityScale() == 0) {
            return redshifted;
        }
        double mass = Constants.HELIUM_MASS_RATIO * Constants.HYDROGEN_MASS;
        double thermalSpeed = Math.sqrt(2 * Constants.BOLTZMANN * gas.matterTemperature() / mass);
        double continuum = gas.neutralHydrogen() * Hydrogenic.photoionizationCrossSection(1, 0, energy - 1);
        double gamma = opacity / (Math.sqrt(Math.PI) * thermalSpeed * continuum);
        return redshifted + (1 - redshifted) / (1 + exit.opacityScale() * Math.pow(gamma, exit.opacityIndex()));
    }

    private double energy(Species.Link link) {
        return rates.binding(link.lower()) - rates.binding(link.upper());
    }

    private double downwards(Species.Link link) {
        return link.rate() / (1 - boltzmann(energy(link)));
    }

    private double upwards(Species.Link link) {
        return downwards(link) * boltzmann(energy(link)) * rates.weight(link.upper()) / rates.weight(link.lower());
    }

    private double boltzmann(double energy) {
        return Math.exp(-energy * RYDBERG_TEMPERATURE / radiation);
    }
}
