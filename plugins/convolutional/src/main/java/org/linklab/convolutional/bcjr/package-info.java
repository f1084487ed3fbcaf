/** Soft-output decoding on a trellis. */
@NullMarked
package org.linklab.convolutional.bcjr;

import org.jspecify.annotations.NullMarked;
