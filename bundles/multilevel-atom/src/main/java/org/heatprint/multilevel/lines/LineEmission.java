package org.heatprint.multilevel.lines;

import static org.heatprint.multilevel.atomic.Conductances.BINS;
import static org.heatprint.multilevel.atomic.Conductances.STEP;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Constants;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.Grids;
import org.heatprint.recombination.gas.Atoms;

/**
 * Follows a thermal history from full ionization on, and collects the photons of each net recombination. Those are
 * counted: every atom that the history gains, and every one that injection or helium's photons ionize, is one decay to
 * the ground state. The count does not rest on the small difference of two large rates, and so suits any backend.
 */
final class LineEmission {
    /** In K. Before this under 1e-6 of the helium has an electron. */
    private static final double FIRST_TEMPERATURE = 28_000;

    /** Emission ends here, or earlier where the stars start to ionize the gas. */
    private static final double LAST_REDSHIFT = 20;

    /** In K. Below this hydrogen is far from Saha's equilibrium, and its rates can be trusted by themselves. */
    private static final double OUT_OF_EQUILIBRIUM = 3000;

    private final Background background;
    private final ThermalHistory history;
    private final DepositedPower power;
    private final int firstStep;
    private final PhotonField hydrogen;
    private final PhotonField neutralHelium;
    private final PhotonField ionizedHelium;

    private LineEmission(Background background, ThermalHistory history, DepositedPower power) {
        this.background = background;
        this.history = history;
        this.power = power;
        double today = background.cosmology().cmbTemperature();
        firstStep = (int) (Math.log(FIRST_TEMPERATURE / today) / STEP);
        hydrogen = new PhotonField(firstStep, today);
        neutralHelium = new PhotonField(firstStep, today);
        ionizedHelium = new PhotonField(firstStep, today);
    }

    static LineSpectra of(Background background, ThermalHistory history, DepositedPower power) {
        return new LineEmission(background, history, power).follow();
    }

    private LineSpectra follow() {
        Ionization before = Ionization.complete((firstStep + 0.5) * STEP, background);
        for (int step = firstStep; isBeforeStars(Math.expm1((step - 0.5) * STEP)); step--) {
            Ionization after = before.next((step - 0.5) * STEP, background, history);
            advance(step, before, after);
            before = after;
        }
        double density = background.hydrogenDensity(0);
        return new LineSpectra(
                hydrogen.intensity(density), neutralHelium.intensity(density), ionizedHelium.intensity(density));
    }

    private boolean isBeforeStars(double z) {
        return z > LAST_REDSHIFT && background.reionization().electronFraction(z, 0) < 1e-7;
    }

    /**
     * He II's photons ionize He I, and both ionize hydrogen (Chluba and Sunyaev 2010), so they are taken in that order.
     */
    private void advance(int step, Ionization before, Ionization after) {
        Ionization ions = before.halfwayTo(after);
        double z = Math.expm1(ions.logOnePlusZ());
        Gas gas = new Gas(
                background.photonTemperature(z),
                history.matterTemperature(z),
                background.hubble(z),
                background.hydrogenDensity(z),
                history.electronFraction(z),
                ions.neutralHydrogen());
        double column = gas.hydrogenDensity() * PhotonField.path(gas);
        double heliumIon = ions.heliumIon(background);

        emitHelium(Species.IONIZED_HELIUM, gas, heliumIon, before.bareHelium() - after.bareHelium(), step);
        double onHelium = ionizedHelium.ionize(PhotonField.HELIUM_CROSS_SECTION, column * ions.neutralHelium(), step);
        emitHelium(
                Species.NEUTRAL_HELIUM,
                gas,
                ions.neutralHelium(),
                after.neutralHelium() - before.neutralHelium() + onHelium,
                step);
        double onHydrogen = ionizedHelium.ionize(
                        PhotonField.HYDROGEN_CROSS_SECTION, column * ions.neutralHydrogen(), step)
                + neutralHelium.ionize(PhotonField.HYDROGEN_CROSS_SECTION, column * ions.neutralHydrogen(), step);
        emitHydrogen(gas, after.neutralHydrogen() - before.neutralHydrogen() + onHydrogen, step);

        for (PhotonField field : List.of(hydrogen, neutralHelium, ionizedHelium)) {
            field.scatter(gas, step);
            field.absorbFreeFree(gas, gas.electrons() + 2 * ions.bareHelium());
        }
    }

    private void emitHelium(Species species, Gas gas, double ground, double decays, int step) {
        if (decays != 0) {
            double[] photons = new double[BINS];
            new SecondShell(species, gas, ground).emit(decays, 0, photons);
            (species == Species.IONIZED_HELIUM ? ionizedHelium : neutralHelium).add(photons, species.shift(), step);
        }
    }

    private void emitHydrogen(Gas gas, double gained, int step) {
        Injected injected = injected(step, gas);
        SecondShell shell = new SecondShell(Species.HYDROGEN, gas, gas.neutralHydrogen());
        double decays = gained + injected.ionizations + injected.excitations;
        if (gas.photonTemperature() < OUT_OF_EQUILIBRIUM) {
            // As C nears one the rate itself takes over: it is then exact, and sees ionizations that a table hides.
            double time = STEP / gas.hubble();
            double ion = Math.min(gas.electrons(), 1);
            double direct = time * shell.decays(ion, gas.neutralHydrogen(), injected.excitations / time);
            decays += shell.captureYield() * (direct - decays);
        }
        double[] photons = new double[BINS];
        shell.emit(decays, injected.excitations, photons);
        hydrogen.add(photons, 0, step);
    }

    /** What injection does to hydrogen during one step, per nucleus. */
    private record Injected(double ionizations, double excitations) {}

    /** As in the backends, helium's share goes to hydrogen, and nothing is ionized where nothing is neutral. */
    private Injected injected(int step, Gas gas) {
        double[] breaks = Grids.redshiftBreaks((step - 0.5) * STEP, (step + 0.5) * STEP, power.features());
        GaussRule rule = GaussRule.of(3);
        PlasmaState plasma = new PlasmaState(background);
        EnergyChannels channels = new EnergyChannels();
        double ionizing = 0;
        double exciting = 0;
        for (int panel = 1; panel < breaks.length; panel++) {
            double width = breaks[panel] - breaks[panel - 1];
            for (int i = 0; i < rule.size(); i++) {
                double z = Math.expm1(breaks[panel - 1] + width * rule.node(i));
                power.deposit(plasma.at(z, history), channels);
                double electrons = plasma.electronFraction();
                double neutral = electrons < 1 ? 1 - electrons : gas.neutralHydrogen();
                double weight = width
                        * rule.weight(i)
                        * Math.pow(Math.pow(neutral, 3) / (Math.pow(neutral, 3) + 8e-12), 2)
                        / (Constants.BOLTZMANN * background.hydrogenDensity(z) * plasma.hubble());
                ionizing += weight * (channels.hydrogenIonization() + channels.heliumIonization());
                exciting += weight * channels.lymanAlpha();
            }
        }
        return new Injected(ionizing / Atoms.HYDROGEN_IONIZATION, exciting / Atoms.LYMAN_ALPHA);
    }
}
