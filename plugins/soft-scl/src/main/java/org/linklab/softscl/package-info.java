/** Soft-output list decoding. */
@NullMarked
package org.linklab.softscl;

import org.jspecify.annotations.NullMarked;
