/** What a run found, and the folder that keeps it. */
@NullMarked
package org.linklab.simulation.results;

import org.jspecify.annotations.NullMarked;
