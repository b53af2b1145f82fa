package org.heatprint.recombination.gas;

import java.util.List;
import java.util.stream.Stream;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.EnergyChannels;
import org.heatprint.api.Feature;
import org.heatprint.api.Injection;
import org.heatprint.api.Plasma;

/** The sum over sources of f_eff χ_c Q (Lucca et al. 2019, section 2.4.1). */
public final class TotalDeposition implements DepositedPower {
    private final Injection[] injections;
    private volatile boolean asked;

    public TotalDeposition(List<Injection> injections) {
        this.injections = injections.toArray(Injection[]::new);
    }

    @Override
    public void deposit(Plasma plasma, EnergyChannels power) {
        if (!asked) {
            asked = true;
        }
        // The caller's object doubles as each recipe's scratch space, so that nothing is allocated or shared.
        double heat = 0;
        double lymanAlpha = 0;
        double hydrogen = 0;
        double helium = 0;
        double soft = 0;
        for (Injection injection : injections) {
            double injected = injection.rate().power(plasma);
            if (injected != 0) {
                double deposited = injected * injection.deposition().efficiency(plasma);
                injection.deposition().split(plasma, power);
                heat += deposited * power.heat();
                lymanAlpha += deposited * power.lymanAlpha();
                hydrogen += deposited * power.hydrogenIonization();
                helium += deposited * power.heliumIonization();
                soft += deposited * power.softPhotons();
            }
        }
        power.set(heat, lymanAlpha, hydrogen, helium, soft);
    }

    /** Whether a backend has used it at all. */
    public boolean wasAsked() {
        return asked;
    }

    @Override
    public List<Feature> features() {
        return Stream.of(injections)
                .flatMap(injection -> injection.features().stream())
                .toList();
    }
}
