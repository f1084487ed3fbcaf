/** Starting, following and reopening runs. */
@NullMarked
package org.linklab.lab.runs;

import org.jspecify.annotations.NullMarked;
