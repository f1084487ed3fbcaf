/** Holding a plugin to the contracts. */
@NullMarked
package org.linklab.library.verify;

import org.jspecify.annotations.NullMarked;
