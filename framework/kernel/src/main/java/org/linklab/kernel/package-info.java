/** The catalogue of plugins, and the OSGi host that fills it. */
@NullMarked
package org.linklab.kernel;

import org.jspecify.annotations.NullMarked;
