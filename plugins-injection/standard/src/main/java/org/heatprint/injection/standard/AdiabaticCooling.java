package org.heatprint.injection.standard;

import static org.heatprint.api.Constants.BOLTZMANN;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.GasCoupling;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PhotonHeatingModel;
import org.heatprint.api.Products;
import org.osgi.service.component.annotations.Component;

/**
 * The gas would cool as (1+z)², and draws heat from the photons to stay at their temperature:
 * Q = −(3/2) k_B n_H (1 + f_He + x_e) H T_γ (Lucca et al. 2019, section 2.4.3). After recombination the photons supply
 * only a share of that.
 */
@Component(service = PhotonHeatingModel.class)
public final class AdiabaticCooling implements PhotonHeatingModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "adiabatic-cooling",
                        "Heat that the expanding gas draws from the photons",
                        new Citation("Chluba & Sunyaev 2012", "1109.6552"),
                        List.of())
                .needing(Products.GAS_COUPLING)
                .valid("Any redshift; the stars that reionize the gas do not heat it");
    }

    @Override
    public InjectionRate bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        GasCoupling coupling = inputs.get(Products.GAS_COUPLING);
        return plasma -> {
            double particles = background.hydrogenDensity(plasma.z())
                    * (1 + background.heliumToHydrogen() + plasma.electronFraction());
            return -1.5
                    * BOLTZMANN
                    * particles
                    * plasma.hubble()
                    * background.photonTemperature(plasma.z())
                    * coupling.share(plasma.z());
        };
    }
}
