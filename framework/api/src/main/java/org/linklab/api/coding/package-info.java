/** Views that codes offer to decoders and analyses, and the binary algebra that they share. */
@Export
@Version("1.1.0")
@NullMarked
package org.linklab.api.coding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
