package org.heatprint.anisotropies.sight;

import org.heatprint.anisotropies.modes.ModeBatch;
import org.heatprint.anisotropies.modes.ModeGrid;
import org.heatprint.anisotropies.modes.Observed;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.api.Inputs;
import org.heatprint.numerics.LinearAlgebra;

/**
 * What each mode sends towards us, at each sampled time (Seljak & Zaldarriaga 1996). The sources change slowly with k,
 * so a few hundred modes are evolved, and all others are interpolated. Each table has a row for each mode.
 */
final class Sources {
    final double[] wavenumbers;
    /** g (Θ₀ + ψ + Π/4) + e^(−κ) (φ + ψ)′ + (g v_b)′/k + 3 (gΠ)″/4k², to be integrated against j_l. */
    final double[][] temperature;
    /** 3gΠ/4, against j_l/x². */
    final double[][] polarisation;
    /** φ + ψ. */
    final double[][] potentials;
    /** δ_m. */
    final double[][] matter;
    /** The scale factor at each time. */
    final double[] scales;

    /**
     * @param lowest the first wavenumber
     * @param acoustic sound waves are resolved up to this one,
     * @param highest and the smooth potentials up to this
     */
    Sources(
            Timeline timeline,
            Visibility visibility,
            Precision precision,
            double lowest,
            double acoustic,
            double highest,
            Inputs inputs) {
        wavenumbers = ModeGrid.of(timeline, precision.level(), lowest, acoustic, highest);
        int count = wavenumbers.length;
        temperature = new double[count][visibility.size()];
        polarisation = new double[count][visibility.size()];
        potentials = new double[count][visibility.size()];
        matter = new double[count][visibility.size()];
        scales = new double[visibility.size()];
        ModeBatch.forEach(wavenumbers, timeline, precision, inputs, (modes, first) -> sample(modes, first, visibility));
    }

    private void sample(ModeBatch modes, int first, Visibility visibility) {
        double[][] doppler = new double[modes.size()][visibility.size()];
        for (int j = 0; j < visibility.size(); j++) {
            modes.moveTo(visibility.logTimes[j]);
            double g = visibility.lastScattering[j];
            for (int lane = 0, row = first; lane < modes.size(); lane++, row++) {
                Observed seen = modes.observe(lane);
                temperature[row][j] = g * (seen.monopole() + seen.anisotropy() / 4);
                doppler[lane][j] = g * seen.baryonVelocity() / wavenumbers[row];
                polarisation[row][j] = 0.75 * g * seen.anisotropy();
                potentials[row][j] = seen.potentials();
                matter[row][j] = seen.matter();
                if (row == 0) {
                    scales[j] = seen.scale();
                }
            }
        }
        for (int lane = 0; lane < modes.size(); lane++) {
            addDerivatives(first + lane, doppler[lane], visibility);
        }
    }

    /** The terms of the temperature's source that integration by parts leaves. {@code doppler} is g v_b/k. */
    private void addDerivatives(int row, double[] doppler, Visibility visibility) {
        double k = wavenumbers[row];
        LinearAlgebra.addScaled(1 / (k * k), visibility.derivative(polarisation[row]), doppler);
        double[] byParts = visibility.derivative(doppler);
        double[] sachsWolfe = visibility.derivative(potentials[row]);
        for (int j = 0; j < doppler.length; j++) {
            temperature[row][j] += byParts[j] + visibility.survival[j] * sachsWolfe[j];
        }
    }
}
