/** Flat fading, with gains that the receiver knows. */
@NullMarked
package org.linklab.channels.fading;

import org.jspecify.annotations.NullMarked;
