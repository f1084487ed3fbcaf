/** The commands that describe, analyse and design codes. */
@NullMarked
package org.linklab.cli.codes;

import org.jspecify.annotations.NullMarked;
