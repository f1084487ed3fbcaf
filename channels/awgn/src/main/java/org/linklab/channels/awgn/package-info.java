/** Additive white Gaussian noise. */
@NullMarked
package org.linklab.channels.awgn;

import org.jspecify.annotations.NullMarked;
