/**
 * Chains: {@link org.linklab.kernel.chain.ChainResolver} turns what the user wrote into a checked
 * {@link org.linklab.kernel.chain.Chain}, whose {@link org.linklab.kernel.chain.ChainWorker}s take frames from the source to the error counter.
 */
@NullMarked
package org.linklab.kernel.chain;

import org.jspecify.annotations.NullMarked;
