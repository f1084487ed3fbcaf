/** The frames of a run, for training and debugging, and their files. */
@NullMarked
package org.linklab.library.frames;

import org.jspecify.annotations.NullMarked;
