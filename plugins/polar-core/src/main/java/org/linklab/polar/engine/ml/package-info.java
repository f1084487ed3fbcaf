/** Exact maximum-likelihood decoding. */
@NullMarked
package org.linklab.polar.engine.ml;

import org.jspecify.annotations.NullMarked;
