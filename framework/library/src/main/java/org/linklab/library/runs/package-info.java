/** Running an experiment into a folder, and reading folders again. */
@NullMarked
package org.linklab.library.runs;

import org.jspecify.annotations.NullMarked;
