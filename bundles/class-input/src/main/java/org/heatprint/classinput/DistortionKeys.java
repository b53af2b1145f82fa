package org.heatprint.classinput;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heatprint.api.Unit;

/** CLASS's keys for the outputs and for spectral distortions. */
final class DistortionKeys {
    private static final List<String> OUTPUTS =
            List.of("tcl", "pcl", "lcl", "ncl", "dcl", "scl", "mpk", "mtk", "dtk", "vtk", "sd");
    private static final Map<String, String> SCHEMES = Map.of(
            "exact",
            "exact",
            "sharp_sharp",
            "sharp-sharp",
            "sharp_soft",
            "sharp-soft",
            "soft_soft",
            "soft-soft",
            "soft_soft_cons",
            "soft-soft-cons");

    private DistortionKeys() {}

    static void translate(ClassInput input) {
        outputs(input);
        input.copy("sd_z_min", "range.z_min", Unit.ONE, 1020);
        input.copy("sd_z_max", "range.z_max", Unit.ONE, 5e6);
        String scheme = input.choice("sd_branching_approx", "exact", SCHEMES);
        input.put("branching", scheme, "sd_branching_approx");
        switch (scheme) {
            case "exact" -> {
                input.copy("sd_PCA_size", "pca.components", Unit.ONE, 2);
                input.warn("The Green's function is solved for this cosmology, where CLASS has one table."
                        + " μ is 0.4% lower in ΛCDM, and more for heat from z > 1e6; y moves by about 0.1% of μ.");
            }
            case "soft-soft-cons" ->
                input.warn("soft_soft_cons conserves energy here. CLASS returns its soft_soft result for it.");
            case "sharp-sharp", "sharp-soft" ->
                input.warn("Heat is integrated exactly up to the sharp edges."
                        + " CLASS's fall on its grid, which moves y by up to 4%.");
            default -> {}
        }
        detector(input);
        sources(input);
    }

    private static void outputs(ClassInput input) {
        List<String> asked = input.words("output");
        if (!OUTPUTS.containsAll(asked)) {
            input.fault(
                    "output",
                    "names an output that CLASS does not have.",
                    "They are tCl, pCl, lCl, nCl, sCl, mPk, dTk, vTk and sd.");
        }
        List<String> lacking = new ArrayList<>(input.text("output").stream()
                .flatMap(list -> Stream.of(list.split("[,\\s]+")))
                .filter(word -> !word.matches("(?i)|sd|[tpl]cl"))
                .toList());
        Stream.of("write_background", "write_primordial", "write_exotic_injection", "write_noninjection")
                .filter(key -> input.has(key) && input.flag(key))
                .forEach(lacking::add);
        if (!lacking.isEmpty()) {
            input.warn("Heatprint does not compute these outputs: " + String.join(", ", lacking)
                    + ". It gives the distortion, the thermal history and the CMB's C_l.");
        }
        if (input.text("non_linear")
                .filter(method -> !method.matches("(?i)no|none"))
                .isPresent()) {
            input.warn("There is no non-linear P(k) here, so "
                    + input.text("non_linear").orElseThrow() + " has no effect: lensing uses the linear one.");
        }
        input.put("outputs", "distortion", "output");
        boolean thermodynamics = input.flag("write_thermodynamics");
        if (thermodynamics || !asked.contains("sd")) {
            input.put("outputs", "thermal-history", "output");
        }
        if (input.flag("write_distortions") || thermodynamics) {
            input.put("outputs", "class-tables", "output");
        }
        String root = input.text("root")
                .orElse(input.source().replaceAll("(?i)\\.ini$", ""))
                .replaceAll("(?s)^.*[/\\\\]", "")
                .replaceAll("[^\\w.+-]", "_");
        input.put("class-tables.prefix", root + (input.flag("overwrite_root") ? "_" : "00_"), "root");
        input.put(
                "class-tables.with_g",
                Boolean.toString(input.flag("sd_include_g_distortion")),
                "sd_include_g_distortion");
    }

    private static void detector(ClassInput input) {
        if (input.has("sd_detector_file")) {
            input.put("detector.file", input.text("sd_detector_file").orElseThrow(), "sd_detector_file");
        } else if (Stream.of("nu_min", "nu_max", "nu_delta", "bin_number", "delta_Ic")
                .anyMatch(key -> input.has("sd_detector_" + key))) {
            double first = input.number("sd_detector_nu_min", Unit.GHZ, 30);
            double last = input.number("sd_detector_nu_max", Unit.GHZ, 1005);
            input.put("detector.nu_min", first, "sd_detector_nu_min");
            input.put("detector.nu_max", last, "sd_detector_nu_max");
            if (input.has("sd_detector_bin_number") && !input.has("sd_detector_nu_delta")) {
                input.put(
                        "detector.nu_step",
                        (last - first) / input.number("sd_detector_bin_number", 65),
                        "sd_detector_bin_number");
            } else {
                double step = input.number("sd_detector_nu_delta", Unit.GHZ, 15);
                input.put("detector.nu_step", step, "sd_detector_nu_delta");
                if (Math.abs(input.number("sd_detector_bin_number", (last - first) / step) - (last - first) / step)
                        > 1) {
                    input.fault("sd_detector_bin_number", "does not fit sd_detector_nu_delta.", "Keep one of the two.");
                }
            }
            input.copy("sd_detector_delta_Ic", "detector.noise", Unit.JY_PER_SR, 5);
        } else {
            input.put(
                    "detector",
                    input.text("sd_detector_name").orElse("PIXIE").toLowerCase(Locale.ROOT),
                    "sd_detector_name");
        }
    }

    private static void sources(ClassInput input) {
        if (!input.flag("sd_only_exotic")) {
            input.put("sources.adiabatic-cooling.model", "adiabatic-cooling", "sd_only_exotic");
            input.copy("k_min_acc_diss", "sources.acoustic-dissipation.k_min", Unit.PER_MPC, 0.12);
        }
        if (input.number("sd_add_y", 0) != 0 || input.number("sd_add_mu", 0) != 0) {
            input.copy("sd_add_y", "sources.template.y", Unit.ONE, 0);
            input.copy("sd_add_mu", "sources.template.mu", Unit.ONE, 0);
        }
        if (input.flag("include_SZ_effect")) {
            input.put("sources.sz.T_e", 5, "include_SZ_effect");
            input.put("sources.sz.beta", 1.0 / 300, "include_SZ_effect");
            input.put(
                    "sources.sz.frame",
                    input.choice("sd_reio_type", "Chluba_2012", Map.of("Chluba_2012", "cluster", "Nozawa_2005", "cmb")),
                    "sd_reio_type");
            input.warn("The SZ effect is integrated directly, for CLASS's 5 keV and β = 1/300."
                    + " CLASS's series Chluba_2012 has wrong kinematic terms, 13% high at 150 GHz.");
        }
    }
}
