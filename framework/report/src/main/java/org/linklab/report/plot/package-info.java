/** Plots: a model of what is shown, its layout as a drawing, and that drawing as SVG, PNG and PDF. */
@NullMarked
package org.linklab.report.plot;

import org.jspecify.annotations.NullMarked;
