/** LLRs and sums of probabilities, for decoders that hold a frame in each vector lane. */
@Export
@Version("1.2.0")
@NullMarked
package org.linklab.lanes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
