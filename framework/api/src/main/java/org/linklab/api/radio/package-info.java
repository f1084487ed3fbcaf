/** The contract of a channel estimator, which a modulator with pilots takes as a parameter. */
@Export
@Version("1.2.0")
@NullMarked
package org.linklab.api.radio;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
