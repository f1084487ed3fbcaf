/** BCH and Golay codes, and their algebraic and Chase decoders. */
@NullMarked
package org.linklab.algebraic;

import org.jspecify.annotations.NullMarked;
