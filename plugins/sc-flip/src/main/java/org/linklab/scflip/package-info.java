/** Flip decoding of polar codes. */
@NullMarked
package org.linklab.scflip;

import org.jspecify.annotations.NullMarked;
