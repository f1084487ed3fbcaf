/** Successive cancellation list decoding: the vector engine, its scalar and plain twins, and the ladder of lists. */
@NullMarked
package org.linklab.polar.engine.list;

import org.jspecify.annotations.NullMarked;
