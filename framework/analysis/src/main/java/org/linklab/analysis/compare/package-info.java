/** Paired comparisons of two chains. */
@NullMarked
package org.linklab.analysis.compare;

import org.jspecify.annotations.NullMarked;
