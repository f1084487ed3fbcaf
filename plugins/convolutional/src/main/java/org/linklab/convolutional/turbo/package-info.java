/** The LTE turbo code and its decoder. */
@NullMarked
package org.linklab.convolutional.turbo;

import org.jspecify.annotations.NullMarked;
