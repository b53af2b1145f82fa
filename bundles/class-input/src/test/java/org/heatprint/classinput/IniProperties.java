package org.heatprint.classinput;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;

/** CLASS input: a scenario or a clear input error, and never anything else. */
class IniProperties {
    private final ClassFormat format = new ClassFormat();

    @Provide
    Arbitrary<String> nearlyInputs() {
        Arbitrary<String> keys =
                Arbitraries.of(("h H0 Omega_b omega_g Omega_ur T_cmb N_ncdm m_ncdm T_ncdm YHe ln10^{10}A_s"
                                + " Pk_ini_type command output root annihilation"
                                + " DM_annihilation_efficiency DM_decay_fraction"
                                + " DM_decay_Gamma decay PBH_fraction"
                                + " PBH_evaporating_mass PBH_accretion_fraction chi_type"
                                + " sd_detector_bin_number sd_detector_nu_delta"
                                + " sd_branching_approx include_SZ_effect hh")
                        .split(" "));
        Arbitrary<String> values = Arbitraries.oneOf(
                Arbitraries.of("0", "1", "-1", "1e300", "1d-9", "yes", "sd", "external_Pk", "cat x", "BBN", "", "1 kg"),
                Arbitraries.strings().ofMaxLength(4));
        return Combinators.combine(keys, values)
                .as((key, value) -> key + "\t= " + value)
                .list()
                .ofMaxSize(6)
                .map(lines -> String.join("\n", lines));
    }

    @Property(seed = "1")
    void anyTextIsTranslatedOrRefusedAtItsPlace(@ForAll("nearlyInputs") String text) {
        try {
            assertTrue(format.translate(format.parse(text, "x.ini"), new Location("x.ini", 0)).entries().stream()
                    .anyMatch(entry -> entry.key().equals("cosmology.h")));
        } catch (InputException fault) {
            assertTrue(fault.getMessage().contains("x.ini"), fault.getMessage());
        }
    }

    @Property(seed = "2")
    void aCommentChangesNothing(@ForAll String comment) {
        assertEquals(
                format.parse("h = 0.7", "x.ini"),
                format.parse("h = 0.7 #" + comment.replaceAll("[\r\n]", ""), "x.ini"));
    }
}
