/** What is installed, and the start of a new plugin. */
@NullMarked
package org.linklab.library.plugins;

import org.jspecify.annotations.NullMarked;
