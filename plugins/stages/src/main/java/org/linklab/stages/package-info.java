/** Optional steps around the modulator. */
@NullMarked
package org.linklab.stages;

import org.jspecify.annotations.NullMarked;
