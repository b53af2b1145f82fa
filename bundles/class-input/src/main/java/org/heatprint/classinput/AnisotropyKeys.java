package org.heatprint.classinput;

import java.util.List;
import org.heatprint.api.Unit;

/** CLASS's keys for C_l. They count only if {@code output} asks for a spectrum of the CMB. */
final class AnisotropyKeys {
    static final List<String> SPECTRA = List.of("tcl", "pcl", "lcl");

    private AnisotropyKeys() {}

    static void translate(ClassInput input) {
        if (input.words("output").stream().noneMatch(SPECTRA::contains)) {
            return;
        }
        input.put("outputs", "anisotropies", "output");
        input.put("class-tables.cl", "true", "output");
        input.copy("l_max_scalars", "range.l_max", Unit.ONE, 2500);
        input.flag("lensing"); // both the lensed and the unlensed spectra are always given
        input.refuseUnless(1, "a rescaled lensing potential", "A_L", "lcmb_rescale");
        input.refuseUnless(0, "a tilted lensing potential", "lcmb_tilt");
        for (String key : List.of("temperature_contributions", "temperature contributions")) {
            if (input.has(key) && !input.words(key).containsAll(List.of("tsw", "eisw", "lisw", "dop", "pol"))) {
                input.refuse(key, "a part of the temperature's source");
            }
        }
        for (String key : List.of("perturbed_recombination", "perturbed recombination")) {
            if (input.flag(key)) {
                input.refuse(key, "perturbed recombination");
            }
        }
        if (input.words("format").contains("camb")) {
            input.warn("cl.dat and cl_lensed.dat keep the columns and units of format = class.");
        }
    }
}
