package org.heatprint.api;

import java.util.List;

/**
 * A detector of the CMB's anisotropies. Each noise spectrum holds N_l at the index l, from 0 to the highest multipole
 * that the survey measures. Surveys that are combined are taken to lie one within another on the sky.
 *
 * @param skyFraction f_sky
 * @param lMin the lowest multipole that it measures
 * @param lMinShared below this it leaves the sky to any other survey that measures there
 * @param temperatureNoise in K²
 * @param polarisationNoise that of E, in K²
 * @param lensingNoise N_l^φφ; empty if the lensing potential is not measured
 */
public record SkySurvey(
        double skyFraction,
        int lMin,
        int lMinShared,
        Series temperatureNoise,
        Series polarisationNoise,
        Series lensingNoise)
        implements Detector {
    public SkySurvey {
        int size = temperatureNoise.size();
        if (!(skyFraction > 0 && skyFraction <= 1) || lMin < 2 || lMin >= size) {
            throw new InputException(
                    "A survey of the sky fraction " + skyFraction + " from l = " + lMin + " to " + (size - 1)
                            + " measures nothing.",
                    "The fraction lies above 0 and up to 1, and the multipoles rise from 2 or more.");
        }
        if (polarisationNoise.size() != size || (lensingNoise.size() != size && lensingNoise.size() != 0)) {
            throw new IllegalArgumentException("the noise spectra do not end at one multipole");
        }
        for (Series noise : List.of(temperatureNoise, polarisationNoise, lensingNoise)) {
            for (int l = lMin; l < noise.size(); l++) {
                if (!(noise.get(l) >= 0 && Double.isFinite(noise.get(l)))) {
                    throw new IllegalArgumentException("a noise spectrum is " + noise.get(l) + " at l = " + l);
                }
            }
        }
    }

    public int lMax() {
        return temperatureNoise.size() - 1;
    }
}
