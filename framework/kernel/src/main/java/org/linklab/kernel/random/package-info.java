/** Random numbers that are a function of (seed, operating point, block) alone. */
@NullMarked
package org.linklab.kernel.random;

import org.jspecify.annotations.NullMarked;
