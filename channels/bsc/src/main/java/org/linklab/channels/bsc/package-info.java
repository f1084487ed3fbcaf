/** The binary symmetric channel. */
@NullMarked
package org.linklab.channels.bsc;

import org.jspecify.annotations.NullMarked;
