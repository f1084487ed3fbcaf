/** The flags that several commands share. */
@NullMarked
package org.linklab.cli.options;

import org.jspecify.annotations.NullMarked;
