/** Weight spectra of binary linear codes, from the generator alone. */
@NullMarked
package org.linklab.analysis.spectrum;

import org.jspecify.annotations.NullMarked;
