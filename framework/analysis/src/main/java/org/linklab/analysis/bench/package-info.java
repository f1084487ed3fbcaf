/** What chains cost: throughput, the share of each step, latency, and the same work on a peer. */
@NullMarked
package org.linklab.analysis.bench;

import org.jspecify.annotations.NullMarked;
