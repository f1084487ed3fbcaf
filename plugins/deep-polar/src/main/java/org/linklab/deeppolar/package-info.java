/**
 * The codes of Choi and Lee, "Deep Polar Codes" (arXiv 2308.03004). Layers are numbered from the channel inwards, from
 * 0 in the source and from 1 for users; the paper calls the channel-side layer L.
 */
@NullMarked
package org.linklab.deeppolar;

import org.jspecify.annotations.NullMarked;
