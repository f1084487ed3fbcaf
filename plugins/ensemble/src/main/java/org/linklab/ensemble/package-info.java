/** Automorphism-ensemble decoding of polar codes. */
@NullMarked
package org.linklab.ensemble;

import org.jspecify.annotations.NullMarked;
