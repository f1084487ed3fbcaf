/** The process: its streams, its progress lines, Ctrl-C and its exit status. */
@NullMarked
package org.linklab.cli.console;

import org.jspecify.annotations.NullMarked;
