/** Convolutional codes, and the codes of LTE that are built from them. */
@NullMarked
package org.linklab.convolutional;

import org.jspecify.annotations.NullMarked;
