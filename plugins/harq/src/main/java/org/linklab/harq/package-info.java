/** Retransmission schemes. */
@NullMarked
package org.linklab.harq;

import org.jspecify.annotations.NullMarked;
