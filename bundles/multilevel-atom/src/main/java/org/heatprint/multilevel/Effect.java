package org.heatprint.multilevel;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.heatprint.api.Parameter;

/** The parts of the physics that can be left out, to see what each contributes. */
enum Effect {
    LYMAN_FEEDBACK("Lyman β and γ, whose photons redshift into the line below"),
    STIMULATED_2S("Stimulated two-photon decay of 2s, and its inverse on the photons that left Lyman α"),
    TWO_PHOTON("Two-photon decay of the s and d levels of n = 3 and 4, and its inverse"),
    RAMAN("Raman scattering between 1s and the levels 2s, 3s and 3d"),
    DIFFUSION("Frequency diffusion and recoil in Lyman α"),
    HELIUM_OPACITY("Absorption of helium's line photons by neutral hydrogen"),
    INTERCOMBINATION("Helium's line 2³P → 1¹S");

    private final String summary;

    Effect(String summary) {
        this.summary = summary;
    }

    static Set<Effect> all() {
        return EnumSet.allOf(Effect.class);
    }

    /** The parameter that keeps it in. */
    Parameter<Boolean> flag() {
        return Parameter.flag(name().toLowerCase(Locale.ROOT)).summary(summary).orElse(true);
    }
}
