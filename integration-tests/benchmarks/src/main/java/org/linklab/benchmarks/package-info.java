/** The kernels, each on its own and with no OSGi. Times are per frame; docs/performance.md says how to run them. */
@NullMarked
package org.linklab.benchmarks;

import org.jspecify.annotations.NullMarked;
