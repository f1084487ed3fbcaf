/** Reads text as people really write and save it, with errors that name the cause and the fix. */
@Export
@Version("1.1.0")
@NullMarked
package org.linklab.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
