/** The Viterbi algorithm and its kin, for every code that offers a trellis. */
@NullMarked
package org.linklab.convolutional.viterbi;

import org.jspecify.annotations.NullMarked;
