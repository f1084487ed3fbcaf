/** The limits on the block error rate of any code with k message bits in n channel uses. */
@NullMarked
package org.linklab.bounds;

import org.jspecify.annotations.NullMarked;
