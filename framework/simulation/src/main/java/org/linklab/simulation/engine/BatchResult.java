package org.linklab.simulation.engine;

import java.io.Serializable;

/**
 * What a batch found.
 *
 * @param seconds the time that its worker took
 */
public record BatchResult<R extends Serializable>(R value, double seconds) implements Serializable {}
