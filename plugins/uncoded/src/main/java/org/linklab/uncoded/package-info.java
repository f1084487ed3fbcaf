/** Transmission with no code, as a baseline and as a check on modulators and channels. */
@NullMarked
package org.linklab.uncoded;

import org.jspecify.annotations.NullMarked;
