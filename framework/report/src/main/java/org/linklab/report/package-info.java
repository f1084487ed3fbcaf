/** Tables, plots and the HTML report of a run. */
@NullMarked
package org.linklab.report;

import org.jspecify.annotations.NullMarked;
