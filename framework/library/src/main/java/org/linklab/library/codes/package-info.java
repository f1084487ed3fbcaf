/** Describing and exporting a code. */
@NullMarked
package org.linklab.library.codes;

import org.jspecify.annotations.NullMarked;
