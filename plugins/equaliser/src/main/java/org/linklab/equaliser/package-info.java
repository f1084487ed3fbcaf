/** Equalisation of intersymbol interference. */
@NullMarked
package org.linklab.equaliser;

import org.jspecify.annotations.NullMarked;
