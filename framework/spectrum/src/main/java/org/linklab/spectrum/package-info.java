/** Weight spectra of binary linear codes, from the generator alone. */
@NullMarked
package org.linklab.spectrum;

import org.jspecify.annotations.NullMarked;
