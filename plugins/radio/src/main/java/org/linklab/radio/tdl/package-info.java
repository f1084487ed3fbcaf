/** The tapped delay line channels. */
@NullMarked
package org.linklab.radio.tdl;

import org.jspecify.annotations.NullMarked;
