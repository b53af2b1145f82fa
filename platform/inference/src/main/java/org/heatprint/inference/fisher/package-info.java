/** Errors from the Fisher matrix. */
@NullMarked
package org.heatprint.inference.fisher;

import org.jspecify.annotations.NullMarked;
