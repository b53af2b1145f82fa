package org.heatprint.classinput;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatprint.api.Unit;

/** CLASS's keys for the primordial spectrum. */
final class PrimordialKeys {
    private PrimordialKeys() {}

    static void translate(ClassInput input) {
        if (input.words("modes").stream().anyMatch(mode -> !mode.equals("s"))) {
            input.refuse("modes", "tensor or vector modes");
        }
        if (input.words("ic").stream().anyMatch(condition -> !condition.equals("ad"))) {
            input.refuse("ic", "isocurvature modes");
        }
        String amplitude = input.oneOf("A_s", "ln_A_s_1e10", "sigma8", "S8");
        switch (input.text("Pk_ini_type").orElse("analytic_Pk")) {
            case "analytic_Pk" -> {
                if (amplitude.endsWith("8")) {
                    input.fault(
                            amplitude,
                            "fixes A_s by the matter's power spectrum, which Heatprint does not have.",
                            "Give A_s.");
                }
                input.put("primordial.model", "power-law", "Pk_ini_type");
                input.put(
                        "primordial.A_s",
                        amplitude.startsWith("ln")
                                ? 1e-10 * Math.exp(input.number(amplitude, 3))
                                : input.number("A_s", 2.100549e-9),
                        amplitude);
                input.copy("n_s", "primordial.n_s", Unit.ONE, 0.9660499);
                input.copy("alpha_s", "primordial.n_run", Unit.ONE, 0);
                input.copy("k_pivot", "primordial.k_pivot", Unit.PER_MPC, 0.05);
            }
            case "external_Pk" -> table(input, amplitude);
            default -> input.refuse("Pk_ini_type", "a spectrum from inflation or from two scales");
        }
    }

    /** The command is never run: only {@code cat FILE} is understood. */
    private static void table(ClassInput input, String amplitude) {
        Matcher cat = Pattern.compile("cat\\s++(?:\"([^\"]++)\"|'([^']++)'|([^\\s;&|<>$`]++))")
                .matcher(input.text("command").orElse(""));
        if (!cat.matches()) {
            input.fault(
                    "command",
                    "is not of the form cat FILE, and Heatprint runs no commands.",
                    "Save its output in a file, and write command = cat FILE.");
            return;
        }
        input.put("primordial.model", "table", "Pk_ini_type");
        input.put(
                "primordial.file",
                Stream.of(cat.group(1), cat.group(2), cat.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(),
                "command");
        List<String> replaced = Stream.of(amplitude, "n_s", "alpha_s")
                .filter(key -> input.text(key).isPresent())
                .toList();
        if (!replaced.isEmpty()) {
            input.warn("The table of P(k) replaces " + String.join(", ", replaced) + ".");
        }
    }
}
