/** LLRs for decoders that hold a frame per vector lane. */
@NullMarked
package org.linklab.lanes;

import org.jspecify.annotations.NullMarked;
