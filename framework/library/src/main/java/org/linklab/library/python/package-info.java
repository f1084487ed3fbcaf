/** The Java side of the Python package, which starts linklab as a process and sends it the protocol's messages. */
@NullMarked
package org.linklab.library.python;

import org.jspecify.annotations.NullMarked;
