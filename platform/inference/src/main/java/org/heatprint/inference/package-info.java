/** Likelihoods, forecasts, limits, scans and chains. */
@NullMarked
package org.heatprint.inference;

import org.jspecify.annotations.NullMarked;
