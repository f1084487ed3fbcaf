/** What the user asks for, from flags or from an experiment file. */
@NullMarked
package org.linklab.simulation.experiment;

import org.jspecify.annotations.NullMarked;
