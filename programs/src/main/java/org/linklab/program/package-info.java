/** Plugins in other languages: programs that exchange arrays with linklab on their standard input and output. */
@NullMarked
package org.linklab.program;

import org.jspecify.annotations.NullMarked;
