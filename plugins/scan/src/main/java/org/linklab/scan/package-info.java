/** Soft cancellation decoding of polar codes. */
@NullMarked
package org.linklab.scan;

import org.jspecify.annotations.NullMarked;
