/** The decoders that fit every binary linear code. */
@NullMarked
package org.linklab.decoders;

import org.jspecify.annotations.NullMarked;
