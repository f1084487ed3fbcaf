/** The command line. A command parses flags, calls the module that does the work, and prints. */
@NullMarked
package org.linklab.cli;

import org.jspecify.annotations.NullMarked;
