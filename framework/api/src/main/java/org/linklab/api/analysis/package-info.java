/** The contracts of plugins that judge a chain and are no part of it: bounds, and methods that estimate an error rate. */
@Export
@Version("1.2.0")
@NullMarked
package org.linklab.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
