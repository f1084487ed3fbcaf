/** Finite-blocklength bounds, and how far a measured curve lies from them. */
@NullMarked
package org.linklab.analysis.bounds;

import org.jspecify.annotations.NullMarked;
