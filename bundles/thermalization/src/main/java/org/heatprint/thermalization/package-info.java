/** The linearised Kompaneets equation with emission, and its Green's function. See docs/physics.md. */
@NullMarked
package org.heatprint.thermalization;

import org.jspecify.annotations.NullMarked;
