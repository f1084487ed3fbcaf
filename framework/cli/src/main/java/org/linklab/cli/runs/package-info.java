/** The commands that simulate chains and report on them. */
@NullMarked
package org.linklab.cli.runs;

import org.jspecify.annotations.NullMarked;
