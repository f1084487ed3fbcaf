/**
 * The decoders behind {@link org.linklab.polar.PolarDecoders}. Not exported.
 *
 * <p>All of them walk one tree. A node at level l covers 2^l inputs and holds 2^l LLRs; the root's are the channel's.
 * With a and b the two halves of a node's LLRs, its left child gets f(a, b) and its right child g = b + a or b - a, by
 * the left child's codeword bit.
 *
 * <p>One rule settles every tie: of two paths with equal metrics, the one whose inputs come first in lexicographic
 * order wins. With whole-number metrics, that makes all the engines agree on every frame.
 */
@NullMarked
package org.linklab.polar.engine;

import org.jspecify.annotations.NullMarked;
