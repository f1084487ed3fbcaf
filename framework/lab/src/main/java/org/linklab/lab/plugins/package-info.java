/** What the page shows of the plugins and of one code. */
@NullMarked
package org.linklab.lab.plugins;

import org.jspecify.annotations.NullMarked;
