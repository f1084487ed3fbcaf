/** Estimates of error rates that are too low to count. */
@NullMarked
package org.linklab.kernel.rare;

import org.jspecify.annotations.NullMarked;
