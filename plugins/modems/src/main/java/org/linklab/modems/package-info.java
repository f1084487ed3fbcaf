/** Modulators and their demappers. */
@NullMarked
package org.linklab.modems;

import org.jspecify.annotations.NullMarked;
