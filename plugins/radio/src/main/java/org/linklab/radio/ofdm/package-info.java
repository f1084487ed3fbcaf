/** The modulator: a grid of data and pilots, and its receiver. */
@NullMarked
package org.linklab.radio.ofdm;

import org.jspecify.annotations.NullMarked;
