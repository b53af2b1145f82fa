package org.heatprint.injection.standard;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Feature;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.PhotonHeatingModel;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.Products;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Format;
import org.osgi.service.component.annotations.Component;

/**
 * Silk damping turns sound waves into heat. In the WKB form (Lucca et al. 2019, section 2.4.3),
 * Q = 4A² ρ_γ (d k_D⁻²/dt) ∫ dln k 𝒫(k) k² exp(−2k²/k_D²), with A = 1/(1 + 4f_ν/15).
 */
@Component(service = PhotonHeatingModel.class)
public final class AcousticDissipation implements PhotonHeatingModel {
    static final Parameter<Double> K_MIN = Parameter.real("k_min", Unit.PER_MPC)
            .summary("Larger scales are left out, since the WKB form fails for them")
            .range(1e-4, 1e4)
            .logarithmic()
            .orElse(0.12);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "acoustic-dissipation",
                        "Silk damping of the primordial sound waves, in the WKB form",
                        new Citation("Chluba, Khatri & Sunyaev 2012", "1202.0057"),
                        List.of(K_MIN))
                .needing(Products.PRIMORDIAL, Products.THERMAL_HISTORY, Products.RANGE)
                .valid("Adiabatic modes in tight coupling; rough for z < 1e4");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        PrimordialSpectrum primordial = inputs.get(Products.PRIMORDIAL);
        double zMax = inputs.get(Products.RANGE).zMax();
        DampingScale damping = new DampingScale(background, inputs.get(Products.THERMAL_HISTORY), zMax);
        // Past 2k_D a mode has lost all but 3e-4 of its energy.
        primordial.requireRange(
                p.inOwnUnit(K_MIN), Math.max(p.inOwnUnit(K_MIN), 2 * Math.exp(damping.logWavenumber(zMax))));
        DampedPower power =
                new DampedPower(primordial, p.inOwnUnit(K_MIN), damping.logWavenumber(0), damping.logWavenumber(zMax));
        for (Feature feature : primordial.features()) {
            if (feature.width() > 0 && Math.log(feature.position()) > damping.logWavenumber(zMax)) {
                inputs.warn("The primordial feature at k = " + Format.rounded(feature.position())
                        + "/Mpc is damped before range.z_max = " + Format.exact(zMax)
                        + ", so its energy falls mostly outside the counted redshifts.");
            }
        }

        double strength = strength(background);
        return plasma -> {
            double z = plasma.z();
            if (z > zMax) {
                return 0; // 𝒫(k) is not asked about scales that no counted redshift damps
            }
            return strength
                    * background.photonEnergyDensity(z)
                    * damping.growth(z, plasma.electronFraction())
                    * power.at(damping.logWavenumber(z));
        };
    }

    /** 4A², with f_ν taken while all neutrinos are relativistic. */
    static double strength(Background background) {
        double neutrinos = background.neutrinoEnergyDensity(1e9);
        double amplitude = 1 / (1 + 4.0 / 15 * neutrinos / (neutrinos + background.photonEnergyDensity(1e9)));
        return 4 * amplitude * amplitude;
    }
}
