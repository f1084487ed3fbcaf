/** Reads the binary files in which MATLAB, Octave, NumPy and SciPy save arrays. */
@NullMarked
package org.linklab.arrays;

import org.jspecify.annotations.NullMarked;
