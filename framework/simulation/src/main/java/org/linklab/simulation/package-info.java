/**
 * The Monte Carlo engine. A {@link org.linklab.simulation.Run} cuts each point into batches, has them computed in any
 * order, and counts them in the order of their frames. So counts depend on the seed alone.
 */
@NullMarked
package org.linklab.simulation;

import org.jspecify.annotations.NullMarked;
