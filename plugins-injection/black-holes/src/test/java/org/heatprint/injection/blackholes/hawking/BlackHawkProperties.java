package org.heatprint.injection.blackholes.hawking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.heatprint.api.Background;
import org.heatprint.api.Emission;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Plasma;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.Table;
import org.heatprint.api.Unit;
import org.heatprint.background.CosmologyNode;
import org.heatprint.scenario.TextFile;
import org.heatprint.scenario.table.TableReader;

/** BlackHawk's files: the power that was written or a clear input error, and never anything else. */
class BlackHawkProperties {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());
    private static final Parameter<Double> MASS = Parameter.real("mass", Unit.GRAM);
    private static final double GRAMS = 1e16;
    private static final double REST_ENERGY_IN_GEV = GRAMS * 5.609589e23;

    private static final String INSTANT = """
            energy/particle photon electron neutrinos
            1.0e-03 1e20 2e20 3e20
            2.0e-03 4e20 5e20 6e20
            3.0e-03 4e20 0e00 6e20
            4.0e-03 1e19 2e19 3e19
            """;
    private static final String PHOTONS = """
            time/energy 1.0e-03 2.0e-03 3.0e-03 4.0e-03
            1e-30 1e20 2e20 3e20 1e19
            1e+12 4e20 5e20 6e22 1e24
            1e+14 4e20 0e00 6e20 1e19
            1e+14 1e19 2e19 3e19 0e00
            """;
    private static final String ELECTRONS = PHOTONS.replace("e20", "e21");

    /** The word at one place of a file, and what takes its place. */
    record Damage(int place, String word) {}

    @Provide
    Arbitrary<List<Damage>> damages() {
        String numbers =
                "0 -0.0 -1 4.9e-324 1e-300 1e-30 1e-3 0.0010000000000000002 1 1e13 1e19 1e30 1e100 1e150 1.7e308";
        String words = "1e999 nan NaN inf Infinity 1,5 1e # photon electron muon pions up proton nu_e DM";
        Arbitrary<String> word = Arbitraries.oneOf(
                Arbitraries.of(numbers.split(" ")),
                Arbitraries.of(words.split(" ")),
                Arbitraries.of("", "\n", "1 1", "\n\n1\n"));
        return Combinators.combine(Arbitraries.integers().between(0, 24), word)
                .as(Damage::new)
                .list()
                .ofMaxSize(3);
    }

    private static String damaged(String text, List<Damage> damages) {
        String[] words = text.split("(?<=\\s)");
        for (Damage damage : damages) {
            int place = damage.place % words.length;
            words[place] = damage.word + words[place].substring(words[place].length() - 1);
        }
        return String.join("", words);
    }

    private static Table table(String text, boolean windows) {
        String titled = "Hawking spectra.\n" + text;
        byte[] bytes = windows
                ? titled.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)
                : titled.getBytes(StandardCharsets.UTF_8);
        return TableReader.read(TextFile.of(Path.of("run.txt"), bytes));
    }

    private static InjectionRate rate(boolean windows, String... files) {
        Parameters p = files.length == 1
                ? Parameters.of(BlackHawk.INSTANT, table(files[0], windows))
                : Parameters.of(
                        BlackHawk.PHOTONS, table(files[0], windows), BlackHawk.ELECTRONS, table(files[1], windows));
        return BlackHawk.rate(p.with(MASS, GRAMS), MASS, 1, Inputs.of(PLANCK_2018));
    }

    private static void assertSoundOrRefused(String... files) {
        InjectionRate rate;
        try {
            rate = rate(false, files);
        } catch (InputException fault) {
            assertTrue(
                    fault.getMessage().startsWith("run.txt:")
                            || fault.parameter().isPresent(),
                    fault.getMessage());
            return;
        }
        Emission emission = rate.emission().orElseThrow();
        for (double z : new double[] {1e7, 1e4, 1000, 0}) {
            Plasma plasma = new PlasmaState(PLANCK_2018).at(z);
            double power = rate.power(plasma);
            assertTrue(power >= 0 && Double.isFinite(power), () -> power + " W/m³");
            double[] parts = new double[emission.spectra().size()];
            emission.powers(plasma, parts);
            double visible = 0;
            for (int i = 0; i < parts.length; i++) {
                visible += parts[i] * emission.spectra().get(i).electromagneticShare();
            }
            assertEquals(power, visible, 1e-9 * power + Double.MIN_NORMAL);
        }
    }

    @Property(seed = "1")
    void aDamagedInstantIsASoundSourceOrAnErrorWithItsPlace(@ForAll("damages") List<Damage> damages) {
        assertSoundOrRefused(damaged(INSTANT, damages));
    }

    @Property(seed = "2")
    void aDamagedHistoryIsASoundSourceOrAnErrorWithItsPlace(
            @ForAll("damages") List<Damage> damages, @ForAll boolean both) {
        assertSoundOrRefused(damaged(PHOTONS, damages), both ? damaged(ELECTRONS, damages) : ELECTRONS);
    }

    @Property(seed = "3")
    void aFileThatIsCutShortIsASoundSourceOrAnErrorWithItsPlace(@ForAll @IntRange(max = 170) int length) {
        assertSoundOrRefused(INSTANT.substring(0, Math.min(length, INSTANT.length())));
        assertSoundOrRefused(
                PHOTONS.substring(0, Math.min(length, PHOTONS.length())),
                ELECTRONS.substring(0, Math.min(length, ELECTRONS.length())));
    }

    private static String row(Object first, DoubleStream values) {
        return values.mapToObj(Double::toString).collect(Collectors.joining("  ", first + "  ", "\n"));
    }

    /** dN/dt dE = A/E² carries the power A ln(E_max/E_min). */
    @Property(seed = "4")
    void thePowerThatIsWrittenIsReadBack(
            @ForAll @DoubleRange(min = -3, max = 3) double lowestDecade,
            @ForAll @DoubleRange(min = 0.05, max = 0.4) double step,
            @ForAll @IntRange(min = 4, max = 8) int size,
            @ForAll @DoubleRange(min = 0.01, max = 0.49) double photonShare,
            @ForAll boolean windows) {
        double[] energies = new double[size];
        Arrays.setAll(energies, i -> Math.pow(10, lowestDecade) * Math.exp(step * i));
        double photons = 1e17 * photonShare;
        double electrons = 1e17 - photons;
        double expected = 1e17 * step * (size - 1) / REST_ENERGY_IN_GEV;
        Plasma plasma = new PlasmaState(PLANCK_2018).at(600);
        double density = PLANCK_2018.cdmEnergyDensity(600);

        String instant = DoubleStream.of(energies)
                .mapToObj(e -> row(e, DoubleStream.of(electrons, 1e17, photons).map(a -> a / (e * e))))
                .collect(Collectors.joining("", "energy/particle electron neutrinos photon\n", ""));
        // Gauss's rule of two nodes errs by 1e-6 in a cell, and the window in time by 2e-7.
        assertEquals(1, rate(windows, instant).power(plasma) / density / expected, 1e-5);

        List<String> files = new ArrayList<>();
        for (double a : new double[] {photons, electrons}) {
            files.add(DoubleStream.of(1e-30, 1e13, 1e18)
                    .mapToObj(time -> row(time, DoubleStream.of(energies).map(e -> a / (e * e))))
                    .collect(Collectors.joining("", row("time/energy", DoubleStream.of(energies)), "")));
        }
        assertEquals(1, rate(windows, files.get(0), files.get(1)).power(plasma) / density / expected, 1e-5);
    }
}
