/**
 * The contracts of a chain: source, {@link org.linklab.api.Encoder}, {@link org.linklab.api.Modulator},
 * {@link org.linklab.api.Channel}, demapper, {@link org.linklab.api.Decoder}.
 *
 * <p>A plugin publishes a {@link org.linklab.api.Factory}. Factories and codes are immutable and shared between
 * threads. Everything that they make belongs to one worker, so it may keep scratch buffers and needs no locks.
 *
 * <p>An LLR is ln P(0)/P(1), so a positive one favours 0. Indices start at 0.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.linklab.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
