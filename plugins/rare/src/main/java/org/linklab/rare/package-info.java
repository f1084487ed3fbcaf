/** Estimates error rates that are too low to count, with the chain as a black box. */
@NullMarked
package org.linklab.rare;

import org.jspecify.annotations.NullMarked;
