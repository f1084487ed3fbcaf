/** Polarization-adjusted convolutional codes. */
@NullMarked
package org.linklab.pac;

import org.jspecify.annotations.NullMarked;
