/** Heating rates that another code has tabulated. */
@NullMarked
package org.heatprint.injection.tables;

import org.jspecify.annotations.NullMarked;
