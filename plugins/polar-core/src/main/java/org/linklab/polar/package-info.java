/**
 * What every polar-like code is built from. A family states how message and CRC bits become the input u of the polar
 * transform ({@link org.linklab.polar.PolarStructure}), and gets its encoder and all the decoders of
 * {@link org.linklab.polar.PolarDecoders}. Indices are in natural order, with no bit reversal.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.linklab.polar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
