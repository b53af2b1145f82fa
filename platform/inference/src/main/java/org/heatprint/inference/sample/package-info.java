/** Markov chains, and what is read from them. */
@NullMarked
package org.heatprint.inference.sample;

import org.jspecify.annotations.NullMarked;
