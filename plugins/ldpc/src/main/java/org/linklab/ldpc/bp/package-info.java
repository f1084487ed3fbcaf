/** Belief propagation, for every code that offers its parity checks. */
@NullMarked
package org.linklab.ldpc.bp;

import org.jspecify.annotations.NullMarked;
