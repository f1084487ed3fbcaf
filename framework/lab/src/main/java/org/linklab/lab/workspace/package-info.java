/** The one folder that the page may read and write. */
@NullMarked
package org.linklab.lab.workspace;

import org.jspecify.annotations.NullMarked;
