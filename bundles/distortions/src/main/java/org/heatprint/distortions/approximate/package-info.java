/** The four analytic branching schemes of Lucca et al. 2019, appendix B.3. */
@NullMarked
package org.heatprint.distortions.approximate;

import org.jspecify.annotations.NullMarked;
