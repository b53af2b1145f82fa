/** Long work that keeps a checkpoint, so that it can be killed, resumed, and cut into shards for a cluster. */
@NullMarked
package org.heatprint.inference.jobs;

import org.jspecify.annotations.NullMarked;
