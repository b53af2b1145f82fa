/** The conformance checks behind the command check. */
@NullMarked
package org.heatprint.cli.check;

import org.jspecify.annotations.NullMarked;
