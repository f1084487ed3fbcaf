/** What the radio channel and its receiver share: the statistics of the gains, and complex arithmetic on blocks. */
@NullMarked
package org.linklab.radio;

import org.jspecify.annotations.NullMarked;
