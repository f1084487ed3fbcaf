/** What the theory of a code adds to an estimate of a rare error. */
@NullMarked
package org.linklab.analysis.rare;

import org.jspecify.annotations.NullMarked;
