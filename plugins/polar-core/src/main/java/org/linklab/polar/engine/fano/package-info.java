/** Sequential decoding. */
@NullMarked
package org.linklab.polar.engine.fano;

import org.jspecify.annotations.NullMarked;
