/** Codes and decoders that are made of others. */
@NullMarked
package org.linklab.composite;

import org.jspecify.annotations.NullMarked;
