/** The binary erasure channel. */
@NullMarked
package org.linklab.channels.bec;

import org.jspecify.annotations.NullMarked;
