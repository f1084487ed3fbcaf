/** List decoding of polar codes as a circuit does it. */
@NullMarked
package org.linklab.hardware;

import org.jspecify.annotations.NullMarked;
