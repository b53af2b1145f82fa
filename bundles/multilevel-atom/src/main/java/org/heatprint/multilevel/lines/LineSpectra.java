package org.heatprint.multilevel.lines;

import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Product;

/** The recombination radiation today, by the atom that emitted it: ΔI in W/m²/Hz/sr, given a frequency in Hz. */
record LineSpectra(DoubleUnaryOperator hydrogen, DoubleUnaryOperator neutralHelium, DoubleUnaryOperator ionizedHelium) {
    static final Product<LineSpectra> PRODUCT = Product.of("line-spectra", LineSpectra.class);
}
