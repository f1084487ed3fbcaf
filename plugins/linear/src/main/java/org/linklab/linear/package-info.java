/** Linear codes from files, extended BCH codes, and ordered statistics decoding. */
@NullMarked
package org.linklab.linear;

import org.jspecify.annotations.NullMarked;
