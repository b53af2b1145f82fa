package org.heatprint.inference.likelihood;

import java.util.List;

/**
 * One thing that the spectrometers see beside the distortion. Its spectra are whitened, with a row for each channel of
 * each spectrometer, and its values are given in the order of {@link #variables()}.
 */
interface Term {
    /** All its parameters, the fixed ones too. */
    List<Variable> variables();

    /** Their values in the mock sky. */
    double[] trueValues();

    double[] spectrum(double[] values);

    /** The derivative of the spectrum by one of the values. */
    double[] slope(double[] values, int index);
}
