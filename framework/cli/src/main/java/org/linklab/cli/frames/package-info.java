/** The commands that encode and decode a stream of frames. */
@NullMarked
package org.linklab.cli.frames;

import org.jspecify.annotations.NullMarked;
