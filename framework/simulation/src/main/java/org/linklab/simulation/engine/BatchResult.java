package org.linklab.simulation.engine;

import java.io.Serializable;
import org.linklab.kernel.chain.Tally;

/**
 * What a batch found.
 *
 * @param seconds the time that its worker took
 */
public record BatchResult(Tally tally, double seconds) implements Serializable {}
