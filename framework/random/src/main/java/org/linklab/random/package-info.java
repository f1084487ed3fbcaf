/** Random numbers that are a function of (seed, operating point, block) alone. */
@NullMarked
package org.linklab.random;

import org.jspecify.annotations.NullMarked;
