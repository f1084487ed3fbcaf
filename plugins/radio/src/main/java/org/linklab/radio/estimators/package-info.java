/** The built-in channel estimators. */
@NullMarked
package org.linklab.radio.estimators;

import org.jspecify.annotations.NullMarked;
