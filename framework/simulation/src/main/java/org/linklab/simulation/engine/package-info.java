/** Where batches of frames are computed: on this machine's threads, or on an engine that a separate jar provides. */
@NullMarked
package org.linklab.simulation.engine;

import org.jspecify.annotations.NullMarked;
