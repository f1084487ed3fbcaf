/** The commands that list, start and check plugins. */
@NullMarked
package org.linklab.cli.plugins;

import org.jspecify.annotations.NullMarked;
