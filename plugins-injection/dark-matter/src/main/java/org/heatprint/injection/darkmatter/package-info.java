/** Dark matter that decays or annihilates. */
@NullMarked
package org.heatprint.injection.darkmatter;

import org.jspecify.annotations.NullMarked;
