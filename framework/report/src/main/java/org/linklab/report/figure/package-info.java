/** From a run's series and a request to a figure: which points make a curve, what it is called, and how it looks. */
@NullMarked
package org.linklab.report.figure;

import org.jspecify.annotations.NullMarked;
