/** Plugins written as YAML: detectors, and sources given by a formula. */
@NullMarked
package org.heatprint.host.yaml;

import org.jspecify.annotations.NullMarked;
