/** Intersymbol interference. */
@NullMarked
package org.linklab.channels.isi;

import org.jspecify.annotations.NullMarked;
