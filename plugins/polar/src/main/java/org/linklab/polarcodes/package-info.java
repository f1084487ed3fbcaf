/** Polar, CRC-aided polar and Reed-Muller codes. */
@NullMarked
package org.linklab.polarcodes;

import org.jspecify.annotations.NullMarked;
