package org.heatprint.classinput;

import static org.heatprint.api.Constants.GRAVITATION;
import static org.heatprint.api.Constants.HELIUM_MASS_RATIO;
import static org.heatprint.api.Constants.MEGAPARSEC;
import static org.heatprint.api.Constants.RADIATION_CONSTANT;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import java.util.Locale;
import java.util.Map;
import org.heatprint.api.Cosmology;
import org.heatprint.api.Unit;

/** CLASS's keys for the background, recombination and reionization, with its defaults. */
final class CosmologyKeys {
    /** Ω_γ h² at 1 K. */
    private static final double PHOTONS_AT_ONE_KELVIN =
            RADIATION_CONSTANT * 8 * Math.PI * GRAVITATION / (3 * Math.pow(SPEED_OF_LIGHT * 1e5 / MEGAPARSEC, 2));

    private static final double INSTANT_DECOUPLING = Math.cbrt(4.0 / 11);
    private static final double MASSIVE_TEMPERATURE = Cosmology.MASSIVE_NEUTRINO_TEMPERATURE;
    /** m/(Ω h²) of one massive species at that temperature and 2.7255 K, in eV. */
    private static final double MASS_PER_DENSITY = 93.14;

    private final ClassInput input;
    private final double h;

    private CosmologyKeys(ClassInput input) {
        this.input = input;
        String key = input.oneOf("h", "H0", "theta_s_100");
        h = key.equals("H0") ? input.number(key, 67.81) / 100 : input.number("h", 0.6781);
        if (key.equals("theta_s_100")) {
            input.copy(key, "cosmology.theta_s_100", Unit.ONE, 1);
        } else {
            input.put("cosmology.h", h, key);
        }
    }

    static void translate(ClassInput input) {
        new CosmologyKeys(input).contents();
        refuseOtherPhysics(input);
        thermodynamics(input);
    }

    private void contents() {
        String photons = input.oneOf("T_cmb", "omega_g", "Omega_g");
        double temperature = photons.equals("T_cmb")
                ? input.number(photons, Unit.KELVIN, 2.7255)
                : Math.pow(density(photons, 0) / PHOTONS_AT_ONE_KELVIN, 0.25);
        input.put("cosmology.T_cmb", temperature, photons);
        String baryonKey = input.oneOf("omega_b", "Omega_b");
        double baryons = density(baryonKey, 0.0223828);
        input.put("cosmology.omega_b", baryons, baryonKey);

        String massless = input.oneOf("N_ur", "omega_ur", "Omega_ur");
        double species = massless.equals("N_ur")
                ? input.number(massless, 3.044)
                : density(massless, 0)
                        / (7.0 / 8 * PHOTONS_AT_ONE_KELVIN * Math.pow(INSTANT_DECOUPLING * temperature, 4));
        double massPerDensity = MASS_PER_DENSITY * Math.pow(2.7255 / temperature, 3);
        double mass = 0;
        if (input.number("N_ncdm", 0) != 0) {
            double warmth = input.number("T_ncdm", MASSIVE_TEMPERATURE);
            species += Math.pow(warmth / INSTANT_DECOUPLING, 4);
            mass = massiveNeutrino(warmth, massPerDensity);
        }
        input.put("cosmology.N_eff", species, massless);
        input.put("cosmology.m_nu", mass, "m_ncdm");

        String matter = input.oneOf("omega_cdm", "Omega_cdm", "omega_m", "Omega_m");
        input.put(
                "cosmology.omega_cdm",
                density(matter, 0.1201075) - (matter.endsWith("cdm") ? 0 : baryons + mass / massPerDensity),
                matter);
        if (input.text("YHe").orElse("BBN").equalsIgnoreCase("BBN")) {
            input.put("cosmology.Y_He", helium(baryons * Math.pow(2.7255 / temperature, 3), species), "YHe");
        } else {
            input.copy("YHe", "cosmology.Y_He", Unit.ONE, 0);
        }
    }

    /** Ω h², from either of CLASS's two spellings. */
    private double density(String key, double fallback) {
        if (key.startsWith("O") && input.has(key) && input.has("theta_s_100")) {
            input.fault(key, "needs h, which the acoustic angle replaces.", "Give Ω h² as o" + key.substring(1) + ".");
        }
        return input.has(key) ? input.number(key, fallback) * (key.startsWith("O") ? h * h : 1) : fallback;
    }

    /** The mass in eV that a species at our temperature needs, to have the same density today. */
    private double massiveNeutrino(double warmth, double massPerDensity) {
        if (input.number("N_ncdm", 0) != 1) {
            input.refuse("N_ncdm", "more than one massive species");
            return 0;
        }
        input.refuseUnless(1, "degenerate massive species", "deg_ncdm");
        input.refuseUnless(0, "a neutrino chemical potential", "ksi_ncdm");
        input.refuseUnless(0, "a non-thermal relic", "use_ncdm_psd_files");
        if (Math.abs(warmth / MASSIVE_TEMPERATURE - 1) > 0.02) {
            input.refuse("T_ncdm", "a relic that is hotter or colder than a neutrino");
        } else if (warmth != MASSIVE_TEMPERATURE) {
            input.warn("T_ncdm is held at 0.71611 here."
                    + " N_eff and m_nu are adjusted to give the same density early and late.");
        }
        String key = input.oneOf("m_ncdm", "omega_ncdm", "Omega_ncdm");
        return key.equals("m_ncdm")
                ? input.number(key, Unit.EV, 0) * Math.pow(warmth / MASSIVE_TEMPERATURE, 3)
                : density(key, 0) * massPerDensity;
    }

    /**
     * The fit to PArthENoPE of Planck Collaboration 2015 (XIII), turned from helium's share of nucleons to that of
     * mass.
     */
    private double helium(double w, double species) {
        double n = species - 3.046;
        if (w < 0.018 || w > 0.026 || Math.abs(n) > 3) {
            input.warn("YHe = BBN uses a fit made for omega_b near 0.022 and N_eff near 3."
                    + " Here it is rough: give YHe as a number.");
        }
        double nucleons = 0.2311
                + 0.9502 * w
                - 11.27 * w * w
                + n * (0.01356 + 0.008581 * w - 0.1810 * w * w)
                + n * n * (-0.0009795 - 0.001370 * w + 0.01746 * w * w);
        return nucleons * HELIUM_MASS_RATIO / (nucleons * HELIUM_MASS_RATIO + 4 * (1 - nucleons));
    }

    private static void refuseOtherPhysics(ClassInput input) {
        input.refuseUnless(0, "spatial curvature", "Omega_k");
        input.refuseUnless(0, "dark energy other than a cosmological constant", "Omega_fld", "Omega_scf");
        input.refuseUnless(
                0,
                "dark matter that decays into dark radiation",
                "Omega_dcdmdr",
                "omega_dcdmdr",
                "Omega_ini_dcdm",
                "omega_ini_dcdm");
        input.refuseUnless(0, "interacting dark matter", "f_idm", "Omega_idm", "omega_idm");
        input.refuseUnless(0, "interacting dark radiation", "N_idr", "N_dg", "xi_idr");
        input.refuseUnless(1.0 / 3, "neutrinos that do not stream freely", "ceff2_ur", "cvis2_ur");
        if (input.has("Omega_Lambda")) {
            input.refuse("Omega_Lambda", "a second dark energy to close the budget");
        }
        if (!input.text("varying_fundamental_constants")
                .orElse("none")
                .toLowerCase(Locale.ROOT)
                .startsWith("n")) {
            input.refuse("varying_fundamental_constants", "varying constants");
        }
    }

    /** Ours for the one that the file asks for. */
    static String backend(ClassInput input) {
        return input.choice("recombination", "HyRec", Map.of("HyRec", "multilevel", "RECFAST", "recfast"));
    }

    private static void thermodynamics(ClassInput input) {
        input.put("recombination", backend(input), "recombination");
        String otherwise = "a retuned Recfast";
        input.refuseUnless(6, otherwise, "recfast_Heswitch");
        input.refuseUnless(1, otherwise, "recfast_Hswitch");
        Map.of(
                        "fudge_He",
                        0.86,
                        "fudge_H",
                        1.14,
                        "delta_fudge_H",
                        -0.015,
                        "AGauss1",
                        -0.14,
                        "AGauss2",
                        0.079,
                        "zGauss1",
                        7.28,
                        "zGauss2",
                        6.73,
                        "wGauss1",
                        0.18,
                        "wGauss2",
                        0.33)
                .forEach((key, standard) -> input.refuseUnless(standard, otherwise, "recfast_" + key));
        if (!input.text("reio_parametrization").orElse("reio_camb").equals("reio_camb")) {
            input.refuse("reio_parametrization", "a reionization other than the single tanh");
        }
        input.refuseUnless(1.5, "another shape of reionization", "reionization_exponent");
        input.refuseUnless(0.5, "another width of reionization", "reionization_width", "helium_fullreio_width");
        input.refuseUnless(3.5, "another redshift of helium's reionization", "helium_fullreio_redshift");
        String key = input.oneOf("z_reio", "tau_reio");
        input.copy(key, "cosmology." + key, Unit.ONE, 7.6711);
    }
}
