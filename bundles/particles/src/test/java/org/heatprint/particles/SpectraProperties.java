package org.heatprint.particles;

import static org.heatprint.api.Particle.PHOTON;
import static org.heatprint.api.Particle.POSITRON;
import static org.heatprint.particles.Spectra.ALL;
import static org.heatprint.particles.Spectra.GEV;
import static org.heatprint.particles.Spectra.MEV;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameters;
import org.heatprint.api.Particle;
import org.heatprint.api.ParticleSpectrum;

/** The readers of spectra, on files in any layout and on damaged ones. */
class SpectraProperties {
    private static final List<String> DEBRIS = List.of(
            "", "0", "-1", "1e308", "-1e308", "1e-300", "1e30", "nan", "inf", "b", "#", "\n", "0 0", "[GeV]", "1,5");

    /** Each mass has {@code particles} × log₁₀(mass) particles of the channel b at x = 0.01. */
    private static String published(Random random, double particles) {
        boolean cosmixs = random.nextBoolean();
        String gap = List.of(" ", "   ", "\t", " \t ").get(random.nextInt(4));
        List<String> channels = new ArrayList<>(List.of("b", "W", "g", "c"));
        Collections.shuffle(channels, random);
        List<String> lines = new ArrayList<>();
        for (int mass = 10; mass <= 1000; mass *= 10) {
            for (double logX = -3; logX <= 0; logX += 0.5) {
                double b = logX == -2 ? 2 * particles * Math.log10(mass) : 0;
                lines.add(channels.stream()
                        .map(channel -> String.valueOf(channel.equals("b") ? b : random.nextInt(9)))
                        .collect(Collectors.joining(gap, mass + gap + logX + gap, "")));
            }
        }
        Collections.shuffle(lines, random);
        lines.add(
                0,
                channels.stream()
                        .map(channel -> cosmixs ? "dNdLog10x [" + channel + "]" : channel)
                        .collect(Collectors.joining(
                                gap, (cosmixs ? "# DM" + gap + "Log10[x]" : "mDM" + gap + "Log[10,x]") + gap, "")));
        return (random.nextBoolean() ? "\uFEFF" : "") + String.join(random.nextBoolean() ? "\r\n" : "\n", lines);
    }

    private static ParticleSpectrum pair(String photons, String positrons, double mass) {
        Parameters files = Parameters.of(
                SpectraFiles.PHOTON_SPECTRA,
                Spectra.table(photons),
                SpectraFiles.POSITRON_SPECTRA,
                Spectra.table(positrons));
        return SpectraFiles.of(files).orElseThrow().pair("b", mass * GEV);
    }

    /** dN/dE = (E/MeV)^slope for each MeV, from 1 to 100 MeV, in rows of any spacing and order. */
    private static String powerLaw(Random random, double slope) {
        List<Double> energies = new ArrayList<>(List.of(1.0, 100.0));
        random.doubles(random.nextInt(6), 1.1, 99).forEach(energies::add);
        Collections.shuffle(energies, random);
        return energies.stream()
                .map(energy -> energy + ", " + Math.pow(energy, slope))
                .collect(Collectors.joining("\n", "E [MeV], photons\n", "\n"));
    }

    /** With a few words replaced, or cut short. */
    private static String damaged(String text, Random random) {
        String[] words = text.split("(?<=[\\s,])|(?=[\\s,])");
        for (int blows = random.nextInt(4); blows > 0; blows--) {
            words[random.nextInt(words.length)] = DEBRIS.get(random.nextInt(DEBRIS.size()));
        }
        String whole = String.join("", words);
        return random.nextInt(8) == 0 ? whole.substring(0, random.nextInt(whole.length())) : whole;
    }

    private static void assertSoundOrRefused(Supplier<ParticleSpectrum> reading) {
        ParticleSpectrum spectrum;
        try {
            spectrum = reading.get();
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().contains("NaN"), refusal.getMessage());
            return;
        }
        assertTrue(spectrum.releasedEnergy() > 0 && spectrum.releasedEnergy() < ALL);
        for (Particle particle : Particle.values()) {
            double energy = spectrum.energy(particle, 0, ALL);
            assertTrue(energy >= 0 && energy <= 1.000001 * spectrum.releasedEnergy(), () -> particle + ": " + energy);
            assertTrue(Double.isFinite(spectrum.number(particle, 0, ALL)));
        }
    }

    @Property(seed = "1")
    void theLayoutOfAPublishedFileDoesNotMatter(@ForAll Random random) {
        double mass = Math.pow(10, 1 + 2 * random.nextDouble());
        ParticleSpectrum pair = pair(published(random, 3), published(random, 1), mass);
        assertEquals(3 * Math.log10(mass), pair.number(PHOTON, 0, ALL), 1e-9);
        assertEquals(0.01 * Math.log10(mass), pair.energy(POSITRON, 0, ALL) / (mass * GEV), 1e-9);
    }

    @Property(seed = "2")
    void aDamagedPublishedFileIsSoundOrRefused(@ForAll Random random) {
        String photons = damaged(published(random, 3), random);
        String positrons = damaged(published(random, 1), random);
        assertSoundOrRefused(() -> pair(photons, positrons, 30));
    }

    @Example
    void aPublishedRowThatWouldOverflowIsRefusedAtItsLine() {
        String sound = "mDM Log[10,x] b\n30 -8 0\n30 -4 1\n30 0 0\n";
        for (String row : List.of("30 -4 1e308", "30 -1e308 1")) {
            String message = assertThrows(InputException.class, () -> pair(sound.replace("30 -4 1", row), sound, 30))
                    .getMessage();
            assertTrue(message.contains(":3:"), message);
        }
    }

    @Property(seed = "3")
    void aTableOfAPowerLawHasItsIntegral(@ForAll Random random) {
        double slope = 4 * random.nextDouble() - 1.9;
        double energy = (Math.pow(100, slope + 2) - 1) / (slope + 2);
        ParticleSpectrum shape = new SpectrumTable(Spectra.table(powerLaw(random, slope))).read();
        assertEquals(energy, shape.energy(PHOTON, 0, ALL) / MEV, 1e-6 * energy);
    }

    @Property(seed = "4")
    void aDamagedTableIsSoundOrRefused(@ForAll Random random) {
        String text = damaged(powerLaw(random, -2), random);
        assertSoundOrRefused(() -> new SpectrumTable(Spectra.table(text)).read());
    }
}
