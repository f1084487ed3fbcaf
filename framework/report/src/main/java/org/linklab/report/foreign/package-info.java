/** Readers of other people's curves. */
@NullMarked
package org.linklab.report.foreign;

import org.jspecify.annotations.NullMarked;
